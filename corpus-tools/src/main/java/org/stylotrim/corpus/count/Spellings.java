package org.stylotrim.corpus.count;

import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TokenType;
import org.stylotrim.corpus.annotate.TypeCodes;
import org.stylotrim.corpus.table.Column;
import org.stylotrim.corpus.table.Family;

/**
 * Names each column in a spelling that the texts have: as its form if any text writes that, else by
 * the shortest variant. Thread-safe.
 */
final class Spellings {
  private final Map<String, String> shown = new ConcurrentHashMap<>();
  private final TypeCodes noted = new TypeCodes(tokens -> type -> note(tokens, type));

  void add(TokenSequence tokens) {
    noted.of(tokens);
  }

  private int note(TokenSequence tokens, TokenType type) {
    String form = type.form();
    if (type.kind() == TokenType.Kind.WORD && !form.equals(shown.get(form))) {
      Comparator<String> plainestFirst =
          Comparator.comparingInt((String word) -> word.equals(form) ? 0 : word.length())
              .thenComparing(Comparator.naturalOrder());
      String written = tokens.spelling(type.text());
      // A word that a user's list has joined is written as its first piece.
      boolean whole =
          written.equals(form)
              || written.equals(shown.get(form))
              || tokens.fold(written).equals(form);
      shown.merge(form, whole ? written : form, BinaryOperator.minBy(plainestFirst));
    }
    return 0;
  }

  Column show(Column column, FeatureSpec backbone, boolean stem) {
    return respelt(column, backbone, stem, form -> shown.getOrDefault(form, form));
  }

  /** A column with each of its words changed. Lemmas, stems, tags and characters stay. */
  static Column respelt(
      Column column, FeatureSpec backbone, boolean stem, UnaryOperator<String> change) {
    boolean words =
        column.family() == Family.BACKBONE
            ? backbone.kind() == FeatureSpec.Kind.WORDS && !stem
            : column.family() != Family.PUNCTUATION;
    return words ? eachWord(column, change) : column;
  }

  static Column eachWord(Column column, UnaryOperator<String> change) {
    String[] words = column.feature().split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      words[i] = hasLetter(words[i]) ? change.apply(words[i]) : words[i];
    }
    return new Column(column.family(), String.join(" ", words));
  }

  private static boolean hasLetter(String word) {
    return (!word.isEmpty() && Character.isLetter(word.charAt(0)))
        || word.codePoints().anyMatch(Character::isLetter);
  }
}
