package org.stylotrim.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.stylotrim.corpus.annotate.FeatureSequence;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.annotate.FeatureSpec.Kind;
import org.stylotrim.corpus.cache.Store;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.support.Progress;

/** A folder of texts and a cache for each test. The passages are model-written. */
abstract class CorpusFixture {
  static final String ENGLISH =
      "The geese were running quickly, and Martha could not see that it was the old miller who "
          + "had let them out of the yard in 1850. She didn't ask. ";
  static final String FRENCH =
      "L'homme qu'elle attendait n'est pas venu, et aujourd'hui il ne reste dans la maison que le "
          + "chat de sa soeur, qui dort sur les livres. ";
  static final String GERMAN =
      "Die Kinder liefen über die große Straße, und der Müller sah nicht, daß sie mit den Gänsen "
          + "in das Haus des Nachbarn gegangen waren. ";

  @TempDir Path texts;
  @TempDir Path cache;

  Path write(String name, String text) throws IOException {
    return Files.writeString(texts.resolve(name), text);
  }

  Corpus open() {
    return open(CorpusOptions.defaults());
  }

  Corpus open(CorpusOptions options) {
    return Corpus.open(List.of(texts), options, Progress.NONE, Store.in(cache));
  }

  static CorpusOptions inLanguage(String language, boolean stem) {
    return new CorpusOptions(InputOptions.defaults(), language, stem, false, false, true, 2);
  }

  static FeatureSpec spec(Kind kind, int n, String... stopWords) {
    return new FeatureSpec(kind, n, Set.of(), Set.of(stopWords));
  }

  static List<String> words(Corpus corpus, int source) {
    return features(corpus, source, spec(Kind.WORDS, 1));
  }

  static List<String> features(Corpus corpus, int source, FeatureSpec spec) {
    FeatureSequence sequence = corpus.features(corpus.sources().get(source), spec);
    return Arrays.stream(sequence.ids()).mapToObj(sequence.types()::get).toList();
  }
}
