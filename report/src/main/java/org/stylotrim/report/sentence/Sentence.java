package org.stylotrim.report.sentence;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A sentence in which the settings that it suggests stand apart, so that a page can set them as
 * code.
 */
public record Sentence(List<Phrase> phrases) {
  /** A stretch of a sentence. */
  public record Phrase(String text, boolean code) {}

  public Sentence {
    phrases = List.copyOf(phrases);
  }

  public static Sentence of(String text) {
    return new Sentence(List.of(new Phrase(text, false)));
  }

  /** The plain text. */
  public String text() {
    return phrases.stream().map(Phrase::text).collect(Collectors.joining());
  }
}
