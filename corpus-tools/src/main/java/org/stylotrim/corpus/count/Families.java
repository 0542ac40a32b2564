package org.stylotrim.corpus.count;

import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TokenType;
import org.stylotrim.corpus.annotate.TokenType.Kind;
import org.stylotrim.corpus.annotate.TypeCodes;
import org.stylotrim.corpus.table.Column;
import org.stylotrim.corpus.table.Family;

/**
 * Finds the features that depend on one token alone. A new family of these is a constant of {@link
 * Family} and a case of {@link #single}. Thread-safe.
 */
final class Families {
  /** The code of a token that has no feature, or of a feature that has no column. */
  static final int NONE = -1;

  private final FeatureSpec backbone;
  private final boolean stem;
  private final Set<Family> counted;
  private final TypeCodes inBackbone;

  Families(FeatureSpec backbone, boolean stem, Set<Family> counted) {
    this.backbone = backbone;
    this.stem = stem;
    this.counted = counted;
    inBackbone = codes(this::single, tokens -> c -> c.family() == Family.BACKBONE ? 0 : NONE);
  }

  /** The code of each type's column, or {@link #NONE} where it has none. */
  static TypeCodes codes(
      Function<TokenSequence, Function<TokenType, @Nullable Column>> columns,
      Function<TokenSequence, ToIntFunction<Column>> codes) {
    return new TypeCodes(
        tokens -> {
          Function<TokenType, @Nullable Column> columnOf = columns.apply(tokens);
          ToIntFunction<Column> codeOf = codes.apply(tokens);
          return type -> {
            Column column = columnOf.apply(type);
            return column == null ? NONE : codeOf.applyAsInt(column);
          };
        });
  }

  /** Whether the backbone is of n-grams or characters, and so is not among the single features. */
  boolean hasGrams() {
    return backbone.n() != 1 || backbone.kind() == FeatureSpec.Kind.CHARS;
  }

  /** For each type of a text, 0 if its single feature is of the backbone, and else -1. */
  int[] inBackbone(TokenSequence tokens) {
    return inBackbone.of(tokens);
  }

  /** A type's feature. No type has one in two families. */
  Function<TokenType, @Nullable Column> single(TokenSequence tokens) {
    Function<TokenType, @Nullable String> main = tokens.featureOfType(backbone, stem);
    Set<String> stopWords = tokens.fold(backbone.stopWords());
    return type -> {
      String feature = main.apply(type);
      if (feature != null) {
        return hasGrams() ? null : new Column(Family.BACKBONE, feature);
      }
      // Unless it is stopped, a word is outside the backbone only for its part of speech.
      Family family =
          type.kind() == Kind.WORD
              ? Family.WORD
              : type.kind() == Kind.PUNCTUATION ? Family.PUNCTUATION : null;
      return family != null && counted.contains(family) && !type.isAmong(stopWords)
          ? new Column(family, type.form())
          : null;
    };
  }

  /** The forms from which the commonest are chosen to stay unmasked. */
  Function<TokenType, @Nullable Column> maskable(TokenSequence tokens) {
    Set<String> stopWords = tokens.fold(backbone.stopWords());
    return type -> {
      boolean mark =
          type.kind() == Kind.PUNCTUATION
              && counted.contains(Family.PUNCTUATION)
              && !MaskedPairs.isMask(type.form());
      return (mark || type.kind() == Kind.WORD) && !type.isAmong(stopWords)
          ? new Column(Family.WORD, type.form())
          : null;
    };
  }
}
