package org.stylotrim.corpus;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.annotate.Annotation;
import org.stylotrim.corpus.annotate.Annotator;
import org.stylotrim.corpus.annotate.Workers;
import org.stylotrim.corpus.cache.Store;
import org.stylotrim.corpus.discover.SourceFile;
import org.stylotrim.corpus.format.Documents;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Sha256;
import org.stylotrim.corpus.tagger.EnglishTagger;
import org.stylotrim.corpus.text.Document;

/** Takes one file to its annotation, through the store. Thread-safe. */
record SourceReader(CorpusOptions options, Store store) {
  /** Stands in a key for the language that the text itself shows. */
  private static final String DETECTED = "";

  /**
   * Reads a file as a language or, given none, as the one it shows.
   *
   * @param progress hears of each further share of the file that is done
   * @return null if no language is given and the text is too short to show one
   * @throws InputException if the file cannot be read
   */
  @Nullable Member read(
      SourceFile file, @Nullable String language, Annotator annotator, DoubleConsumer progress) {
    byte[] bytes = file.bytes();
    String sha256 = Sha256.of(bytes);
    Member stored = find(file, sha256, DETECTED);
    if (language != null && (stored == null || !stored.source().language().equals(language))) {
      stored = find(file, sha256, language);
    }
    if (stored != null) {
      return stored;
    }
    Document document = Documents.read(file, bytes, options.input());
    String readAs = language != null ? language : document.language();
    if (readAs == null) {
      return null;
    }
    double length = document.text().length();
    Annotation annotation =
        annotator.annotate(document, readAs, characters -> progress.accept(characters / length));
    Reading reading = Reading.of(document, annotation);
    String key = key(file, sha256, readAs.equals(document.language()) ? DETECTED : readAs);
    store.put(key, reading.pack());
    return Member.of(file, sha256, key, reading);
  }

  Annotation annotation(Member member) {
    ByteBuffer stored = store.get(member.key());
    if (stored != null) {
      return Reading.unpack(stored).annotation();
    }
    // Somebody cleared the cache in the middle of this run.
    try (Workers workers = new Workers(1)) {
      Document document = document(member);
      Annotation annotation =
          new Annotator(options.stockTagger(), workers)
              .annotate(document, member.source().language(), characters -> {});
      store.put(member.key(), Reading.of(document, annotation).pack());
      return annotation;
    }
  }

  /** Reads a member's text again. */
  Document document(Member member) {
    byte[] bytes = member.file().bytes();
    if (!Sha256.of(bytes).equals(member.source().sha256())) {
      throw new InputException(
          member.source().location()
              + ": the file changed during this run. Run the command again.");
    }
    return Documents.read(member.file(), bytes, options.input());
  }

  private @Nullable Member find(SourceFile file, String sha256, String language) {
    String key = key(file, sha256, language);
    ByteBuffer stored = store.get(key);
    return stored == null ? null : Member.of(file, sha256, key, Reading.unpack(stored));
  }

  /** Hashes everything that can change a reading. Java's version decides its Unicode tables. */
  private String key(SourceFile file, String sha256, String language) {
    List<String> parts =
        new ArrayList<>(
            List.of(
                Integer.toString(Reading.VERSION),
                Integer.toString(Documents.VERSION),
                Integer.toString(Annotator.VERSION),
                Integer.toString(Runtime.version().feature()),
                EnglishTagger.CORENLP_VERSION,
                EnglishTagger.MODEL,
                Annotator.LUCENE_VERSION,
                Boolean.toString(options.stockTagger()),
                sha256,
                file.extension(),
                language,
                String.valueOf(options.input().encoding())));
    parts.addAll(options.input().teiElements());
    return Store.key(parts);
  }
}
