package org.stylotrim.corpus.annotate;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The words of one source in order, with their offsets, packed. Immutable.
 *
 * <p>The body lists the distinct words, then one entry for each position: twice the word's index,
 * plus one if its place is unusual. The usual place is one character after the word before, and as
 * long as the form. An unusual one is followed by its gap and its length.
 */
public final class Annotation {
  /** Where the words came from, which decides what they can be compared with. */
  public enum Method {
    /** Penn Treebank tokens, tags and lemmas from CoreNLP. */
    CORENLP,
    /** Tokens, universal tags and lemmas that came with the text. */
    CONLLU,
    /** Word forms alone, from Unicode word breaks. */
    WORD_BREAKS
  }

  private final Method method;
  private final String language;
  private final int length;
  private final ByteBuffer body;

  private Annotation(Method method, String language, int length, ByteBuffer body) {
    this.method = method;
    this.language = language;
    this.length = length;
    this.body = body;
  }

  public Method method() {
    return method;
  }

  public String language() {
    return language;
  }

  /** The number of words. */
  public int length() {
    return length;
  }

  /** The features of this text; with {@code stem}, stems stand in for word forms. */
  public FeatureSequence features(FeatureSpec spec, boolean stem) {
    return new Features(this, spec, stem).sequence();
  }

  /** Appends this annotation. Nothing may follow it. */
  public void pack(Packer out) {
    out.putString(method.name());
    out.putString(language);
    out.putInt(length);
    out.putAll(body);
  }

  /** Reads the rest of a buffer. The words are unpacked only when features are asked for. */
  public static Annotation unpack(ByteBuffer in) {
    return new Annotation(
        Method.valueOf(Packer.getString(in)), Packer.getString(in), Packer.getInt(in), in.slice());
  }

  Cursor cursor() {
    return new Cursor(body.duplicate());
  }

  /** Steps through the positions. */
  static final class Cursor {
    final List<Word> words = new ArrayList<>();
    int word;
    int start;
    int end;

    private final ByteBuffer in;
    private final int[] usualLengths;

    private Cursor(ByteBuffer in) {
      this.in = in;
      usualLengths = new int[Packer.getInt(in)];
      for (int i = 0; i < usualLengths.length; i++) {
        words.add(Word.unpack(in));
        usualLengths[i] = words.get(i).form().length();
      }
    }

    boolean advance() {
      if (!in.hasRemaining()) {
        return false;
      }
      int code = Packer.getInt(in);
      word = code >>> 1;
      boolean usual = (code & 1) == 0;
      start = end + (usual ? 1 : Packer.getInt(in));
      end = start + (usual ? usualLengths[word] : Packer.getInt(in));
      return true;
    }
  }

  /** Collects a text's words in order. */
  static final class Builder {
    private final List<Word> words = new ArrayList<>();
    private final Map<Word, Integer> indices = new HashMap<>();
    private final Packer positions = new Packer();
    private int length;
    private int previousEnd;
    private int[] usualLengths = new int[64];

    /** The index to {@link #add} a word under. */
    int define(Word word) {
      Integer known = indices.putIfAbsent(word, words.size());
      if (known != null) {
        return known;
      }
      if (words.size() == usualLengths.length) {
        usualLengths = Arrays.copyOf(usualLengths, 2 * words.size());
      }
      usualLengths[words.size()] = word.form().length();
      words.add(word);
      return words.size() - 1;
    }

    void add(int word, int start, int end) {
      if (start == previousEnd + 1 && end - start == usualLengths[word]) {
        positions.putInt(word << 1);
      } else {
        positions.putInt((word << 1) | 1);
        positions.putInt(start - previousEnd);
        positions.putInt(end - start);
      }
      previousEnd = end;
      length++;
    }

    Annotation build(Method method, String language) {
      Packer body = new Packer();
      body.putInt(words.size());
      words.forEach(word -> word.pack(body));
      body.putAll(ByteBuffer.wrap(positions.toBytes()));
      return new Annotation(method, language, length, ByteBuffer.wrap(body.toBytes()));
    }
  }
}
