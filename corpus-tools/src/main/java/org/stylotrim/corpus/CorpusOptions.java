package org.stylotrim.corpus;

import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.language.LanguageCodes;

/**
 * How to open a corpus.
 *
 * @param language the ISO 639-1 code or English name of every text's language, or null to detect it
 * @param stem whether stems stand in for word forms
 * @param strict whether a file that cannot be read is an error, and not just skipped
 * @param stockTagger whether to use CoreNLP's own decoder, which gives the same tags slowly
 */
public record CorpusOptions(
    InputOptions input,
    @Nullable String language,
    boolean stem,
    boolean strict,
    boolean stockTagger,
    boolean useCache,
    int threads) {
  public CorpusOptions {
    if (language != null) {
      language = LanguageCodes.code(language);
    }
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be 1 or more, not " + threads);
    }
  }

  public static CorpusOptions defaults() {
    int cores = Runtime.getRuntime().availableProcessors();
    return new CorpusOptions(InputOptions.defaults(), null, false, false, false, true, cores);
  }
}
