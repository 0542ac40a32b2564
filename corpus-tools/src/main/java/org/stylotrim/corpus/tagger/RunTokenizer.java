package org.stylotrim.corpus.tagger;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives the tokens of CoreNLP's tokenizer, but shows it only what is new. Not thread-safe.
 *
 * <p>The tokenizer never looks back, and looks past a space only from a digit (fractions, telephone
 * numbers), a full stop (abbreviations, ellipses), "OK!" or "&lt;" (markup). Any other {@link Run}
 * makes the same tokens wherever it stands, and these are remembered. The remaining runs, each that
 * looks ahead with the one after it, are joined and tokenized in one call.
 */
final class RunTokenizer {
  /** Stands for a run whose tokens depend on its neighbours, and so must not be remembered. */
  private static final int IN_CONTEXT = -1;

  private static final int DIGIT = 1;
  private static final int NOT_ASCII = 2;

  /** Markup spans any number of runs, and rarer spaces may fall inside or outside a token. */
  private static final int UNFORESEEABLE = 4;

  private static final int[] ASCII = new int[128];

  static {
    Arrays.setAll(ASCII, c -> kindOf((char) c));
  }

  private final Lexicon lexicon;
  private final Function<String, WordType> typeOf;
  private final StringBuilder unknown = new StringBuilder();

  // By run.
  private int count;
  private @Nullable Run[] known = new Run[0];
  private int[] starts = new int[0];
  private int[] ends = new int[0];
  private int[] slots = new int[0];

  RunTokenizer(Lexicon lexicon) {
    this.lexicon = lexicon;
    typeOf = lexicon::typeOf;
  }

  Tokens<WordType> tokenize(String block) {
    char[] text = block.toCharArray();
    if (!findRuns(text)) {
      return Tokenizer.tokenize(block).map(typeOf);
    }
    return merge(text, Tokenizer.tokenize(unknown.toString()).map(typeOf));
  }

  /**
   * Notes every run, and copies those that are not known to {@link #unknown}.
   *
   * @return false if the text cannot be taken run by run
   */
  private boolean findRuns(char[] text) {
    reserve(text.length / 2 + 2);
    count = 0;
    unknown.setLength(0);
    boolean lookedAt = false;
    for (int start = 0, next; start < text.length; start = next) {
      int end = start;
      long hash = 0;
      int kinds = 0;
      for (; end < text.length && text[end] > ' '; end++) {
        char c = text[end];
        hash = Run.append(hash, c);
        kinds |= c < ASCII.length ? ASCII[c] : kindOf(c);
      }
      next = end;
      while (next < text.length && isSpace(text[next])) {
        next++;
      }
      if ((kinds & UNFORESEEABLE) != 0 || (next == end && end < text.length)) {
        return false;
      }
      boolean looksAhead = (kinds & DIGIT) != 0 || endsOpen(text, start, end);
      int slot = looksAhead || lookedAt || next == text.length ? IN_CONTEXT : Lexicon.slotOf(hash);
      Run run = slot == IN_CONTEXT ? null : lexicon.runs[slot];
      if (run == null || !run.matches(hash, (kinds & NOT_ASCII) == 0, text, start, end)) {
        run = null;
        unknown.append(text, start, next - start);
      }
      known[count] = run;
      starts[count] = start;
      ends[count] = end;
      slots[count++] = slot;
      lookedAt = looksAhead;
    }
    starts[count] = text.length;
    return true;
  }

  private Tokens<WordType> merge(char[] text, Tokens<WordType> fresh) {
    Tokens<WordType> tokens = new Tokens<>(text.length);
    int taken = 0;
    int skipped = 0; // Characters of known runs so far, by which the fresh offsets fall short.
    for (int i = 0; i < count; i++) {
      Run run = known[i];
      if (run != null) {
        run.addTo(tokens, starts[i]);
        skipped += starts[i + 1] - starts[i];
        continue;
      }
      int first = tokens.count;
      for (; taken < fresh.count && fresh.starts[taken] + skipped < starts[i + 1]; taken++) {
        tokens.add(fresh.get(taken), fresh.starts[taken] + skipped, fresh.ends[taken] + skipped);
      }
      if (slots[i] != IN_CONTEXT) {
        lexicon.runs[slots[i]] = runOf(text, i, tokens, first);
      }
    }
    return tokens;
  }

  private Run runOf(char[] text, int run, Tokens<WordType> tokens, int first) {
    WordType[] words = new WordType[tokens.count - first];
    int[] offsets = new int[2 * words.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = tokens.get(first + i);
      offsets[2 * i] = tokens.starts[first + i] - starts[run];
      offsets[2 * i + 1] = tokens.ends[first + i] - starts[run];
    }
    return new Run(Arrays.copyOfRange(text, starts[run], ends[run]), words, offsets);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' && (c == ' ' || c == '\n' || c == '\r' || c == '\t');
  }

  private static int kindOf(char c) {
    boolean rareSpace = c > '~' && (c <= 0xa0 || Character.isSpaceChar(c));
    return (Character.isDigit(c) || Character.isSurrogate(c) ? DIGIT : 0)
        | (c == '<' || rareSpace ? UNFORESEEABLE : 0)
        | (c < ASCII.length ? 0 : NOT_ASCII);
  }

  /** Whether a run ends in a full stop or in "OK!". */
  private static boolean endsOpen(char[] text, int start, int end) {
    char last = end > start ? text[end - 1] : ' ';
    return last == '.'
        || (last == '!' && end - start > 2 && Character.toLowerCase(text[end - 2]) == 'k');
  }

  private void reserve(int runs) {
    if (runs > known.length) {
      known = new Run[2 * runs];
      starts = new int[2 * runs];
      ends = new int[2 * runs];
      slots = new int[2 * runs];
    }
  }
}
