package org.stylotrim.stylometry.data;

import java.util.Arrays;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TokenType;
import org.stylotrim.corpus.annotate.TypeCodes;

/**
 * A sample of a text's phrases of 16 letters of its {@link Skeleton}, about seven words: the
 * shingles of Broder, "On the resemblance and containment of documents" (1997). They are chosen by
 * their wording, and so are alike in any copy.
 */
public final class PhraseFingerprints {
  static final int PHRASE_LETTERS = 16;
  static final int ONE_PHRASE_IN = 16;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** The hash of a word's form, and 0 for any other token. */
  static final TypeCodes WORD_HASHES =
      new TypeCodes(
          text -> type -> type.kind() == TokenType.Kind.WORD ? type.form().hashCode() : 0);

  final int[] hashes;

  /** The letter at which each phrase begins. */
  final int[] starts;

  final int letters;

  /** Of all the words, by which a copy of a few words is found. */
  final long whole;

  public PhraseFingerprints(TokenSequence text) {
    Skeleton skeleton = new Skeleton(text);
    letters = skeleton.length();
    int[] sample = new int[letters / ONE_PHRASE_IN * 2 + 1];
    int[] places = new int[sample.length];
    int size = choose(skeleton.letters, letters, sample, places);
    hashes = Arrays.copyOf(sample, size);
    starts = Arrays.copyOf(places, size);
    whole = wholeHash(text);
  }

  /** Fills in the hashes and the starts of the chosen phrases, and returns their number. */
  private static int choose(char[] letters, int length, int[] sample, int[] places) {
    long leaving = 1;
    for (int i = 0; i < PHRASE_LETTERS; i++) {
      leaving *= MIXER;
    }
    int size = 0;
    long phrase = 0;
    for (int i = 0; i < length; i++) {
      // Karp and Rabin's rolling hash.
      long left = i < PHRASE_LETTERS ? 0 : leaving * letters[i - PHRASE_LETTERS];
      phrase = (phrase + (letters[i] - left)) * MIXER;
      if ((phrase >>> 56) % ONE_PHRASE_IN == 0 && i >= PHRASE_LETTERS - 1 && size < sample.length) {
        sample[size] = (int) (phrase >>> 24);
        places[size++] = i + 1 - PHRASE_LETTERS;
      }
    }
    return size;
  }

  private static long wholeHash(TokenSequence text) {
    int[] ofType = WORD_HASHES.of(text);
    long hash = 0;
    for (int id : text.ids()) {
      hash = ofType[id] == 0 ? hash : (hash + ofType[id]) * MIXER;
    }
    return hash;
  }
}
