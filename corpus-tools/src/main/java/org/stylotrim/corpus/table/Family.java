package org.stylotrim.corpus.table;

/** What kind of thing a column counts. */
public enum Family {
  /**
   * The features by which chunks are cut and measured: by default noun, verb and adverb lemmas, or
   * words where there are no lemmas. Every column of another program's table is of this family.
   */
  BACKBONE("", "features"),
  /** The words whose lemmas are not in the backbone: articles, pronouns, adjectives and so on. */
  WORD("word:", "other words"),
  PUNCTUATION("mark:", "punctuation"),
  /** Two tokens in a row, with * for any but the commonest words and # for any number. */
  PAIR("pair:", "pairs of tokens");

  private final String prefix;
  private final String inWords;

  Family(String prefix, String inWords) {
    this.prefix = prefix;
    this.inWords = inWords;
  }

  /** What its columns begin with in a file. */
  String prefix() {
    return prefix;
  }

  /** Its name in a sentence. */
  public String inWords() {
    return inWords;
  }
}
