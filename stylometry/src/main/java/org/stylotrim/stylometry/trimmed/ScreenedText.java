package org.stylotrim.stylometry.trimmed;

import java.util.List;
import org.stylotrim.corpus.Corpus;
import org.stylotrim.corpus.Source;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.annotate.TypeCodes;
import org.stylotrim.corpus.language.LanguageCodes;
import org.stylotrim.stylometry.data.DamagedTexts;
import org.stylotrim.stylometry.data.Editions;
import org.stylotrim.stylometry.data.PhraseFingerprints;
import org.stylotrim.stylometry.data.WordNumbers;

/** All that screening needs of one text, taken in one pass over its tokens. */
record ScreenedText(
    Source source,
    PhraseFingerprints phrases,
    DamagedTexts.Sample sample,
    TextBlocks blocks,
    boolean inOtherLanguage,
    List<LanguageStretches.Found> otherLanguages) {
  // The detector may take a few lines for a kindred language.
  private static final int WORDS_FOR_A_SURE_LANGUAGE = 500;

  static ScreenedText of(
      Corpus corpus,
      Source source,
      CommonLemmas lemmas,
      Editions editions,
      TypeCodes forms,
      WordNumbers words) {
    TokenSequence asRead = corpus.unchanged().tokens(source);
    TokenSequence tokens = editions.level(asRead);
    TextBlocks blocks = new TextBlocks(tokens, lemmas, forms);
    String language = source.language();
    boolean other =
        !language.equals(corpus.language())
            && !language.equals(LanguageCodes.UNKNOWN)
            && (source.words() >= WORDS_FOR_A_SURE_LANGUAGE
                || LanguageStretches.otherLanguage(
                        tokens.text(0, tokens.length()), corpus.language())
                    != null);
    return new ScreenedText(
        source,
        new PhraseFingerprints(asRead),
        DamagedTexts.Sample.of(asRead, words),
        blocks,
        other,
        other ? List.of() : LanguageStretches.in(tokens, blocks, corpus.language()));
  }
}
