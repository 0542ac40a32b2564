package org.stylotrim.corpus.tagger;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives the tokens of CoreNLP's tokenizer, but shows it only what is new. Not thread-safe.
 *
 * <p>The tokenizer never looks back, and looks past a space only from a digit (fractions, telephone
 * numbers), a full stop (abbreviations, ellipses), "OK!" or "&lt;" (markup). Any other {@link Run}
 * makes the same tokens wherever it stands, and these are remembered. The remaining runs, each that
 * looks ahead with the one after it, are joined and tokenized in one call.
 *
 * <p>The usual end of a sentence is remembered too: a word in lower case and a full stop, before a
 * letter or a quotation mark. There the tokenizer either always takes the word for an abbreviation
 * or never does, but for a few fixed phrases.
 */
final class RunTokenizer {
  /** Stands for a run whose tokens depend on its neighbours, and so must not be remembered. */
  private static final int IN_CONTEXT = -1;

  private static final int LOOKS_AHEAD = 1;
  private static final int NOT_ASCII = 2;

  /** Markup spans any number of runs, and rarer spaces may fall inside or outside a token. */
  private static final int UNFORESEEABLE = 4;

  private static final int PLAIN_STOP = 8;

  /** The first words of "So. Africa", "op. cit.", "Pty. Ltd" and the like. */
  private static final Set<String> OPEN_PHRASES =
      Set.of("so", "no", "op", "loc", "pty", "pte", "pvt", "co", "alex");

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
  private long[] hashes = new long[0];
  private int[] kinds = new int[0];

  RunTokenizer(Lexicon lexicon) {
    this.lexicon = lexicon;
    typeOf = lexicon::typeOf;
  }

  Tokens<WordType> tokenize(String block) {
    char[] text = block.toCharArray();
    if (!findRuns(text)) {
      return Tokenizer.tokenize(block).map(typeOf);
    }
    recall(text);
    return merge(text, Tokenizer.tokenize(unknown.toString()).map(typeOf));
  }

  /**
   * Notes every run.
   *
   * @return false if the text cannot be taken run by run
   */
  private boolean findRuns(char[] text) {
    reserve(text.length / 2 + 2);
    count = 0;
    int start = 0;
    while (start >= 0 && start < text.length) {
      start = note(text, start);
    }
    starts[count] = text.length;
    return start >= 0;
  }

  /** Notes one run, and returns the start of the next, or -1 if it is unforeseeable. */
  private int note(char[] text, int start) {
    int end = start;
    long hash = 0;
    int kind = 0;
    for (; end < text.length && text[end] > ' '; end++) {
      char c = text[end];
      hash = Run.append(hash, c);
      kind |= c < ASCII.length ? ASCII[c] : kindOf(c);
    }
    int next = end;
    while (next < text.length && isSpace(text[next])) {
      next++;
    }
    if ((kind & UNFORESEEABLE) != 0 || (next == end && end < text.length)) {
      return -1;
    }
    if (endsOpen(text, start, end)) {
      kind |= isPlainStop(text, start, end, next) ? PLAIN_STOP : LOOKS_AHEAD;
    }
    starts[count] = start;
    ends[count] = end;
    hashes[count] = hash;
    kinds[count++] = kind;
    return next;
  }

  /** Finds the runs that are known, and copies the others to {@link #unknown}. */
  private void recall(char[] text) {
    // With no branch in this loop, the processor waits for many runs' memory at once.
    for (int i = 0; i < count; i++) {
      slots[i] = Lexicon.slotOf(hashes[i]);
      known[i] = lexicon.runs[slots[i]];
    }
    unknown.setLength(0);
    boolean lookedAt = false;
    for (int i = 0; i < count; i++) {
      boolean looksAhead = (kinds[i] & LOOKS_AHEAD) != 0;
      boolean inContext = looksAhead || lookedAt || i == count - 1;
      Run run = known[i];
      if (inContext
          || run == null
          || !run.matches(hashes[i], (kinds[i] & NOT_ASCII) == 0, text, starts[i], ends[i])) {
        known[i] = null;
        slots[i] = inContext ? IN_CONTEXT : slots[i];
        unknown.append(text, starts[i], starts[i + 1] - starts[i]);
        looksAhead |= (kinds[i] & PLAIN_STOP) != 0;
      }
      lookedAt = looksAhead;
    }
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
      if (slots[i] != IN_CONTEXT
          && ((kinds[i] & PLAIN_STOP) == 0 || standsAlone(i, tokens, first))) {
        lexicon.runs[slots[i]] = runOf(text, i, tokens, first);
      }
    }
    return tokens;
  }

  /** Whether a plain stop was cut from a word that is then no abbreviation anywhere. */
  private boolean standsAlone(int run, Tokens<WordType> tokens, int first) {
    return tokens.count == first + 2
        && tokens.starts[first] == starts[run]
        && tokens.get(first).word.length() == ends[run] - starts[run] - 1
        && tokens.ends[first] == ends[run] - 1
        && tokens.ends[first + 1] == ends[run]
        && !OPEN_PHRASES.contains(tokens.get(first).word);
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
    return (Character.isDigit(c) || Character.isSurrogate(c) ? LOOKS_AHEAD : 0)
        | (c == '<' || rareSpace ? UNFORESEEABLE : 0)
        | (c < ASCII.length ? 0 : NOT_ASCII);
  }

  /** Whether a run ends in a full stop or in "OK!". */
  private static boolean endsOpen(char[] text, int start, int end) {
    char last = end > start ? text[end - 1] : ' ';
    return last == '.'
        || (last == '!' && end - start > 2 && Character.toLowerCase(text[end - 2]) == 'k');
  }

  /** Two or more small letters and a full stop, before a letter or a quotation mark. */
  private static boolean isPlainStop(char[] text, int start, int end, int next) {
    int at = start;
    while (text[at] >= 'a' && text[at] <= 'z') {
      at++;
    }
    return at == end - 1
        && at - start >= 2
        && text[at] == '.'
        && next < text.length
        && (text[next] == '"' || text[next] == '\'' || (char) ((text[next] | 0x20) - 'a') < 26);
  }

  private void reserve(int runs) {
    if (runs > known.length) {
      known = new Run[2 * runs];
      starts = new int[2 * runs];
      ends = new int[2 * runs];
      slots = new int[2 * runs];
      hashes = new long[2 * runs];
      kinds = new int[2 * runs];
    }
  }
}
