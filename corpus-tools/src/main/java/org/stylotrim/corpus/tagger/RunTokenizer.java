package org.stylotrim.corpus.tagger;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/**
 * Gives the tokens of CoreNLP's tokenizer, but shows it only what is new. Not thread-safe.
 *
 * <p>The tokenizer never looks back, and looks past a space only from a digit (fractions, telephone
 * numbers), a full stop (abbreviations, ellipses), "OK!" or "&lt;" (markup). Any other run makes
 * the same tokens wherever it stands, and these are remembered. The remaining runs, each that looks
 * ahead with the one after it, are joined and tokenized in one call.
 *
 * <p>The usual end of a sentence is remembered too: a word in lower case and a full stop, before a
 * letter or a quotation mark. There the tokenizer either always takes the word for an abbreviation
 * or never does, but for a few fixed phrases.
 */
final class RunTokenizer {
  private static final int LOOKS_AHEAD = 1;

  /** It is too long to be spelt in two longs, is not ASCII, or depends on its neighbours. */
  private static final int NOT_KEPT = 2;

  /** Markup spans any number of runs, and rarer spaces may fall inside or outside a token. */
  private static final int UNFORESEEABLE = 4;

  private static final int PLAIN_STOP = 8;

  private static final int CHARACTER_BITS = 7;
  private static final int LONGEST_KEPT = 2 * Long.SIZE / CHARACTER_BITS;

  /** A kept token is an int: the id of its word, above its end in the run. */
  private static final int END_BITS = 5;

  private static final int MOST_KEPT_TOKENS = 4;

  /** The first words of "So. Africa", "op. cit.", "Pty. Ltd" and the like. */
  private static final Set<String> OPEN_PHRASES =
      Set.of("so", "no", "op", "loc", "pty", "pte", "pvt", "co", "alex");

  /** The only words of ASCII letters that the tokenizer splits. */
  private static final Set<String> SPLIT_WORDS =
      Set.of(
          "cannot dunno gonna gotta lemme gimme wanna nno aint dont doesnt didnt theyre"
              .split(" ", 0));

  private static final int LONGEST_SPLIT = 6;

  private static final int[] ASCII = new int[128];

  static {
    Arrays.setAll(ASCII, c -> kindOf((char) c));
  }

  private final Tokenizer coreNlp = new Tokenizer();
  private final StringBuilder unknown = new StringBuilder();
  private final Tokens fresh = new Tokens();
  private final Tokens tokens = new Tokens();
  private char[] text = new char[0];
  private int length;

  // By run, with two longs for each.
  private int count;
  private int[] starts = new int[0];
  private byte[] kinds = new byte[0];
  private long[] spellings = new long[0];
  private long[] known = new long[0];

  /** The tokens last until the next call. */
  Tokens tokenize(String block, Lexicon lexicon) {
    length = block.length();
    if (length >= text.length) {
      reserve(length + length / 4 + 4);
    }
    block.getChars(0, length, text, 0);
    text[length] = 0; // Neither a space nor part of a run, so it ends both.
    if (!findRuns()) {
      return coreNlp.tokenize(block, lexicon, tokens);
    }
    lexicon.recall(spellings, known, count);
    collectUnknown(lexicon);
    coreNlp.tokenize(unknown.toString(), lexicon, fresh);
    merge(lexicon);
    return tokens;
  }

  /**
   * Notes every run.
   *
   * @return false if the text cannot be taken run by run
   */
  private boolean findRuns() {
    count = 0;
    int start = 0;
    while (start >= 0 && start < length) {
      start = note(text, start);
    }
    starts[count] = length;
    return start >= 0;
  }

  /** Notes one run, and returns the start of the next, or -1 if it is unforeseeable. */
  private int note(char[] text, int start) {
    int end = start;
    long high = 0;
    long low = 0;
    int kind = 0;
    for (char c; (c = text[end]) > ' '; end++) {
      high = high << CHARACTER_BITS | low >>> (Long.SIZE - CHARACTER_BITS);
      low = low << CHARACTER_BITS | c;
      kind |= c < ASCII.length ? ASCII[c] : kindOf(c);
    }
    int next = end;
    while (isSpace(text[next])) {
      next++;
    }
    if ((kind & UNFORESEEABLE) != 0 || (next == end && end < length)) {
      return -1;
    }
    if (endsOpen(text, start, end)) {
      kind |= isPlainStop(text, start, end, next) ? PLAIN_STOP : LOOKS_AHEAD;
    }
    starts[count] = start;
    spellings[2 * count] = high;
    spellings[2 * count + 1] = low;
    kinds[count++] = (byte) (end - start > LONGEST_KEPT ? kind | NOT_KEPT : kind);
    return next;
  }

  /** Copies to {@link #unknown} the runs that are new or that need their neighbours. */
  private void collectUnknown(Lexicon lexicon) {
    unknown.setLength(0);
    boolean lookedAt = false;
    for (int i = 0; i < count; i++) {
      int kind = kinds[i];
      boolean inContext = (kind & (LOOKS_AHEAD | NOT_KEPT)) != 0 || lookedAt || i == count - 1;
      lookedAt = false;
      if (inContext || (known[2 * i] == 0 && !learnPlainWord(i, lexicon))) {
        known[2 * i] = 0;
        kinds[i] = (byte) (inContext ? kind | NOT_KEPT : kind);
        unknown.append(text, starts[i], starts[i + 1] - starts[i]);
        lookedAt = (kind & (LOOKS_AHEAD | PLAIN_STOP)) != 0;
      }
    }
  }

  /** Makes a run known if it is ASCII letters, perhaps with a comma or semicolon after them. */
  private boolean learnPlainWord(int run, Lexicon lexicon) {
    int start = starts[run];
    int end = start;
    while (isLetter(text[end])) {
      end++;
    }
    boolean marked = text[end] == ',' || text[end] == ';';
    if (end == start || text[marked ? end + 1 : end] > ' ') {
      return false;
    }
    String word = new String(text, start, end - start);
    if (word.length() <= LONGEST_SPLIT && SPLIT_WORDS.contains(word.toLowerCase(Locale.ROOT))) {
      return false;
    }
    known[2 * run] = (long) lexicon.typeOf(word).id << END_BITS | word.length();
    if (marked) {
      long mark = lexicon.typeOf(text[end] == ',' ? "," : ";").id;
      known[2 * run] |= (mark << END_BITS | (word.length() + 1)) << Integer.SIZE;
    }
    lexicon.remember(spellings, known, run);
    return true;
  }

  private static boolean isLetter(char c) {
    return (char) ((c | 0x20) - 'a') < 26;
  }

  private void merge(Lexicon lexicon) {
    WordType[] words = lexicon.byId();
    tokens.count = 0;
    int taken = 0;
    int read = 0; // Characters of the unknown runs so far.
    for (int i = addKnown(0, words); i < count; i = addKnown(i + 1, words)) {
      int shift = starts[i] - read;
      read += starts[i + 1] - starts[i];
      int first = tokens.count;
      for (; taken < fresh.count && fresh.starts[taken] < read; taken++) {
        tokens.add(fresh.words[taken], fresh.starts[taken] + shift, fresh.ends[taken] + shift);
      }
      if ((kinds[i] & NOT_KEPT) == 0 && ((kinds[i] & PLAIN_STOP) == 0 || standsAlone(i, first))) {
        keep(i, first, lexicon);
      }
    }
  }

  /** Adds the tokens of known runs, and returns the first run that is not known. */
  private int addKnown(int from, WordType[] words) {
    int run = from;
    for (; run < count && known[2 * run] != 0; run++) {
      int start = starts[run];
      for (long some = known[2 * run], more = known[2 * run + 1]; some != 0; ) {
        int end = starts[run] + ((int) some & ((1 << END_BITS) - 1));
        tokens.add(words[(int) some >>> END_BITS], start, end);
        start = end;
        some = some >>> Integer.SIZE | more << Integer.SIZE;
        more >>>= Integer.SIZE;
      }
    }
    return run;
  }

  /** Whether a plain stop was cut from a word that is then no abbreviation anywhere. */
  private boolean standsAlone(int run, int first) {
    if (tokens.count != first + 2) {
      return false;
    }
    String word = tokens.words[first].word;
    int stop = starts[run] + word.length();
    return tokens.ends[first] == stop && text[stop] == '.' && !OPEN_PHRASES.contains(word);
  }

  /** Remembers a run if it has few tokens, and they fill it. */
  private void keep(int run, int first, Lexicon lexicon) {
    known[2 * run + 1] = 0;
    int end = starts[run];
    for (int i = 0; first + i < tokens.count; i++) {
      if (i == MOST_KEPT_TOKENS || tokens.starts[first + i] != end || text[end] <= ' ') {
        return;
      }
      end = tokens.ends[first + i];
      long token = (long) tokens.words[first + i].id << END_BITS | (end - starts[run]);
      known[2 * run + i / 2] |= token << (i % 2 * Integer.SIZE);
    }
    if (end > starts[run] && text[end - 1] > ' ' && text[end] <= ' ') {
      lexicon.remember(spellings, known, run);
    }
  }

  private static boolean isSpace(char c) {
    return c <= ' ' && (c == ' ' || c == '\n' || c == '\r' || c == '\t');
  }

  private static int kindOf(char c) {
    boolean rareSpace = c > '~' && (c <= 0xa0 || Character.isSpaceChar(c));
    return (Character.isDigit(c) || Character.isSurrogate(c) ? LOOKS_AHEAD : 0)
        | (c == '<' || rareSpace ? UNFORESEEABLE : 0)
        | (c < ASCII.length ? 0 : NOT_KEPT);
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
        && (text[next] == '"' || text[next] == '\'' || isLetter(text[next]));
  }

  private void reserve(int characters) {
    text = new char[characters];
    starts = new int[characters / 2 + 2];
    kinds = new byte[starts.length];
    spellings = new long[2 * starts.length];
    known = new long[2 * starts.length];
  }
}
