package org.stylotrim.corpus.text;

import org.stylotrim.corpus.io.Limits;

/**
 * Collects the text of a marked-up document. Markup is indented at will, so white space counts as
 * one space or line end at most, and only the markup makes paragraphs.
 */
public final class Prose {
  private static final String[] GAPS = {"", " ", "\n", "\n ", "\n\n"};
  private static final String QUOTES = "\"'“”„‘’«»‹›";
  private static final int SPACE = 1;
  private static final int LINE = 2;
  private static final int VERSE = 3;
  private static final int PARAGRAPH = 4;

  private final StringBuilder text = new StringBuilder();
  private int gap;
  private boolean joining;
  private boolean quoteOpens;

  public void append(String characters) {
    for (int i = 0; i < characters.length(); i++) {
      char c = characters.charAt(i);
      if (c <= ' ') {
        widen(joining ? 0 : c == '\n' || c == '\r' ? LINE : SPACE);
      } else {
        text.append(text.isEmpty() ? "" : GAPS[gap]);
        text.append(quoteOpens && QUOTES.indexOf(c) < 0 ? "\"" : "").append(c);
        quoteOpens = false;
        gap = 0;
        joining = false;
      }
    }
    Limits.checkSize(text.length());
  }

  /** Appends text whose blank lines part paragraphs. */
  public void appendPreformatted(String characters) {
    for (String line : characters.split("(?<=\n)", -1)) {
      if (line.isBlank() && line.endsWith("\n") && gap == LINE) {
        paragraph();
      }
      append(line);
    }
  }

  /** Markup may stand for quotation marks, which tell the tagger where sentences end. */
  public void openQuote() {
    quoteOpens = true;
  }

  public void closeQuote() {
    if (!quoteOpens && !text.isEmpty() && QUOTES.indexOf(text.charAt(text.length() - 1)) < 0) {
      text.append('"');
    }
    quoteOpens = false;
  }

  public void space() {
    widen(SPACE);
  }

  public void line() {
    widen(LINE);
  }

  /**
   * Ends a line that its author ended. The next is indented, so that it does not pass for wrapped.
   */
  public void verse() {
    widen(VERSE);
  }

  /** How many characters there are, not counting the space that may come next. */
  public int length() {
    return text.length();
  }

  /** Whether the next character would touch a letter, though no markup has said that it must. */
  public boolean isInWord() {
    return gap == 0
        && !joining
        && !text.isEmpty()
        && Character.isLetter(text.charAt(text.length() - 1));
  }

  /** Drops the space before the next character, unless it parts verses or paragraphs. */
  public void attach() {
    gap = gap < VERSE ? 0 : gap;
  }

  /** Drops the space on both sides of this place. */
  public void join() {
    attach();
    joining = true;
  }

  public void paragraph() {
    widen(PARAGRAPH);
  }

  /** The markup says that the word goes on: drops the hyphen and the space on both sides. */
  public void joinWord() {
    if (endsInHyphen()) {
      text.setLength(text.length() - 1);
    }
    gap = 0;
    joining = true;
  }

  /** Takes back the last character, if it is {@code mark}. */
  public void dropLast(char mark) {
    if (!text.isEmpty() && text.charAt(text.length() - 1) == mark) {
      text.setLength(text.length() - 1);
    }
  }

  public boolean endsInHyphen() {
    return !text.isEmpty() && "-‐¬⸗".indexOf(text.charAt(text.length() - 1)) >= 0;
  }

  private void widen(int least) {
    gap = Math.max(gap, least);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
