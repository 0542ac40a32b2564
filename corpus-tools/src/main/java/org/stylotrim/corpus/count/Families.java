package org.stylotrim.corpus.count;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TokenType;
import org.stylotrim.corpus.annotate.TokenType.Kind;
import org.stylotrim.corpus.table.Family;

/**
 * Finds the features of the families beside the backbone. A new family is a constant of {@link
 * Family} and a case of {@link #layer}. Thread-safe.
 */
final class Families {
  private final FeatureSpec backbone;
  private final boolean punctuation;
  private final MaskedPairs pairs;

  /** {@code unmasked} are the forms that pairs show. */
  Families(FeatureSpec backbone, Set<Family> counted, List<String> unmasked) {
    this.backbone = backbone;
    punctuation = counted.contains(Family.PUNCTUATION);
    pairs = new MaskedPairs(unmasked, punctuation);
  }

  Layer layer(Family family, TokenSequence tokens) {
    return switch (family) {
      case BACKBONE -> throw new IllegalArgumentException("The backbone is a FeatureSequence");
      case WORD -> forms(tokens, type -> isOtherWord(type, tokens));
      case PUNCTUATION -> forms(tokens, type -> type.kind() == Kind.PUNCTUATION);
      case PAIR -> pairs.layer(tokens, tokens.fold(backbone.stopWords()));
    };
  }

  /** The forms from which the commonest are chosen to stay unmasked. */
  Layer maskable(TokenSequence tokens) {
    return forms(
        tokens,
        type ->
            type.kind() == Kind.WORD
                || (punctuation
                    && type.kind() == Kind.PUNCTUATION
                    && !MaskedPairs.isMask(type.form())));
  }

  /** Where there are no lemmas, the backbone holds every word. */
  private boolean isOtherWord(TokenType type, TokenSequence tokens) {
    return type.kind() == Kind.WORD
        && tokens.tagged()
        && backbone.kind() == FeatureSpec.Kind.LEMMAS
        && !backbone.partsOfSpeech().contains(type.partOfSpeech());
  }

  private Layer forms(TokenSequence tokens, Predicate<TokenType> belongs) {
    Set<String> stopWords = tokens.fold(backbone.stopWords());
    return Layer.ofTypes(
        tokens, type -> belongs.test(type) && !type.isAmong(stopWords) ? type.form() : null);
  }
}
