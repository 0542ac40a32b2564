package org.stylotrim.corpus;

import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.annotate.Annotation;
import org.stylotrim.corpus.annotate.Annotator;
import org.stylotrim.corpus.annotate.Packer;
import org.stylotrim.corpus.annotate.Vocabulary;
import org.stylotrim.corpus.cache.Store;
import org.stylotrim.corpus.discover.SourceFile;
import org.stylotrim.corpus.format.Documents;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.language.LanguageCodes;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Parallel;
import org.stylotrim.corpus.support.Sha256;
import org.stylotrim.corpus.tagger.EnglishTagger;
import org.stylotrim.corpus.text.Document;
import org.stylotrim.corpus.text.ExtractionSummary;
import org.stylotrim.corpus.text.Landmarks;
import org.stylotrim.corpus.text.OffsetMap;

/**
 * Takes one file to the annotations of its texts, through the store. That holds one entry with the
 * summaries of a file, and one for each of its texts in each language: its landmarks, then its
 * annotation. Thread-safe.
 */
final class SourceReader {
  /** The texts of a file; {@code complete} is false if some were left for want of a language. */
  record Outcome(List<StoredSource> sources, boolean complete) {}

  private record Held(SourceFile file, List<Document> documents) {}

  /** A shorter text is cleaned again about as fast as its entry would be found. */
  private static final int SHORTEST_STORED_TEXT = 20_000;

  /** A study passes over its texts several times, so the first of them stay in memory. */
  private static final long MOST_REMEMBERED_BYTES =
      Math.min(512 << 20, Runtime.getRuntime().maxMemory() / 8);

  private final Map<String, SoftReference<Annotation>> remembered = new ConcurrentHashMap<>();
  private final AtomicLong room = new AtomicLong(MOST_REMEMBERED_BYTES);
  private final CorpusOptions options;
  private final Store store;
  private final boolean tags;
  private Vocabulary vocabulary = new Vocabulary();

  /** The last file of many texts that was read again, since its other texts are wanted next. */
  private volatile SoftReference<@Nullable Held> held = new SoftReference<>(null);

  SourceReader(CorpusOptions options, Store store, boolean tags) {
    this.tags = tags;
    this.options = options;
    this.store = store;
  }

  Annotator annotator(Parallel workers) {
    return new Annotator(options.stockTagger(), tags, this::vocabulary, workers);
  }

  private synchronized Vocabulary vocabulary() {
    if (vocabulary.isFull()) {
      vocabulary = new Vocabulary();
    }
    return vocabulary;
  }

  CorpusOptions options() {
    return options;
  }

  Store store() {
    return store;
  }

  /**
   * Reads each text as the language that the options state, or else the one that it shows.
   *
   * @param fallback the language of texts that are too short to show one; null to leave them
   * @param progress hears of each further share of the file that is done
   * @throws InputException if the file cannot be read; the error does not name it
   */
  Outcome read(
      SourceFile file,
      @Nullable String fallback,
      Annotator annotator,
      Parallel workers,
      DoubleConsumer progress) {
    OpenFile open = new OpenFile(file);
    List<ExtractionSummary> summaries = open.summaries();
    @Nullable StoredSource[] sources = new StoredSource[summaries.size()];
    workers.forEach(
        sources.length,
        index -> {
          ExtractionSummary summary = summaries.get(index);
          String language =
              options.language() != null
                  ? options.language()
                  : summary.language() != null ? summary.language() : fallback;
          if (language == null) {
            return;
          }
          String key = Store.key(List.of(open.key, Integer.toString(index), language));
          ByteBuffer stored = store.get(key);
          if (stored == null && !tags && language.equals(LanguageCodes.ENGLISH)) {
            key = Store.key(List.of(key, "untagged"));
            stored = store.get(key);
          }
          Annotation annotation;
          if (stored != null) {
            annotation = annotationIn(stored);
          } else {
            Document document = open.documents().get(index);
            double whole = (double) sources.length * document.text().length();
            annotation =
                annotator.annotate(document, language, done -> progress.accept(done / whole));
            put(key, document, annotation);
            keep(open.key, index, document);
          }
          if (room.addAndGet(-annotation.bytes()) >= 0) {
            remembered.put(key, new SoftReference<>(annotation));
          }
          Source source = describe(open, summary, annotation);
          sources[index] =
              new StoredSource(
                  file,
                  index,
                  source,
                  key,
                  annotation.tokenization(),
                  annotation.notWords(),
                  summary);
        });
    List<StoredSource> done = Arrays.stream(sources).filter(Objects::nonNull).toList();
    return new Outcome(done, done.size() == sources.length);
  }

  /** A source under its file's name; the loader names it once all files are read. */
  private static Source describe(OpenFile open, ExtractionSummary summary, Annotation annotation) {
    SourceFile file = open.file;
    SourceFile.Row row = file.row();
    return new Source(
        file.name(),
        file.label(),
        file.location(),
        open.sha256,
        Objects.requireNonNullElse(row == null ? null : row.format(), summary.format()),
        row != null ? row.encoding() : Objects.requireNonNullElse(summary.encoding(), ""),
        annotation.language(),
        annotation.length(),
        summary.removedCharacters());
  }

  Annotation annotation(StoredSource source) {
    SoftReference<Annotation> kept = remembered.get(source.key());
    Annotation known = kept == null ? null : kept.get();
    if (known != null) {
      return known;
    }
    ByteBuffer stored = store.get(source.key());
    if (stored != null) {
      return annotationIn(stored);
    }
    // Somebody cleared the cache in the middle of this run.
    try (Parallel workers = new Parallel(1)) {
      Document document = reread(source);
      Annotation annotation =
          new Annotator(
                  options.stockTagger(),
                  source.tokenization().isTagged(),
                  this::vocabulary,
                  workers)
              .annotate(document, source.source().language(), characters -> {});
      put(source.key(), document, annotation);
      return annotation;
    }
  }

  private void keep(String fileKey, int index, Document document) {
    if (document.tokens() == null && document.text().length() >= SHORTEST_STORED_TEXT) {
      Packer out = new Packer();
      document.offsets().marks().forEach(out::putArray);
      out.putArray(new int[0]);
      out.putString(document.text());
      store.put(textKey(fileKey, index), out.toBytes());
    }
  }

  private static String textKey(String fileKey, int index) {
    return Store.key(List.of(fileKey, Integer.toString(index), "text"));
  }

  /** A source's text, perhaps without its landmarks. It is read again unless it was kept. */
  Document document(StoredSource source) {
    ByteBuffer kept =
        store.get(textKey(key(source.file(), source.source().sha256()), source.index()));
    if (kept != null) {
      List<int[]> marks =
          Stream.generate(() -> Packer.getArray(kept)).takeWhile(some -> some.length > 0).toList();
      return new Document(
          Packer.getString(kept), OffsetMap.of(marks), null, source.summary(), Landmarks.NONE);
    }
    return reread(source);
  }

  private Document reread(StoredSource source) {
    Held last = held.get();
    if (last != null && last.file().equals(source.file())) {
      return last.documents().get(source.index());
    }
    List<Document> documents =
        Failures.at(
            source.file().location(),
            () -> {
              OpenFile open = new OpenFile(source.file());
              if (!open.sha256.equals(source.source().sha256())) {
                throw new InputException(
                    "the file changed during this run. Run the command again.");
              }
              return open.documents();
            });
    if (documents.size() > 1) {
      held = new SoftReference<>(new Held(source.file(), documents));
    }
    return documents.get(source.index());
  }

  /** A source's lines and divisions. */
  Landmarks landmarks(StoredSource source) {
    ByteBuffer stored = store.get(source.key());
    if (stored == null) {
      return reread(source).landmarks();
    }
    int length = Packer.getInt(stored);
    return PackedSummaries.unpackLandmarks(stored.slice(stored.position(), length));
  }

  private Annotation annotationIn(ByteBuffer entry) {
    int landmarks = Packer.getInt(entry);
    return new Annotation(entry.position(entry.position() + landmarks), this::vocabulary);
  }

  private void put(String key, Document document, Annotation annotation) {
    byte[] landmarks = PackedSummaries.pack(document.landmarks());
    Packer out = new Packer();
    out.putInt(landmarks.length);
    out.putBytes(landmarks, 0, landmarks.length);
    annotation.pack(out);
    store.put(key, out.toBytes());
  }

  /** A file's bytes, from which the texts are taken only if the store lacks something. */
  private final class OpenFile {
    final SourceFile file;
    final String sha256;
    final String key;
    private final byte[] bytes;
    private @Nullable List<Document> documents;

    OpenFile(SourceFile file) {
      this.file = file;
      bytes = file.bytes();
      sha256 = Sha256.of(bytes);
      key = key(file, sha256);
    }

    synchronized List<Document> documents() {
      if (documents == null) {
        documents = Documents.read(bytes, file.extension(), options.input());
      }
      return documents;
    }

    List<ExtractionSummary> summaries() {
      ByteBuffer stored = store.get(key);
      List<ExtractionSummary> summaries = stored == null ? null : PackedSummaries.unpack(stored);
      if (summaries == null) {
        summaries = documents().stream().map(Document::summary).toList();
        store.put(key, PackedSummaries.pack(summaries));
      }
      return summaries;
    }
  }

  /** Hashes everything that can change what is read. Java's version decides its Unicode tables. */
  private String key(SourceFile file, String sha256) {
    List<String> parts =
        new ArrayList<>(
            List.of(
                Integer.toString(PackedSummaries.VERSION),
                Integer.toString(Documents.VERSION),
                Integer.toString(Annotator.VERSION),
                Integer.toString(Runtime.version().feature()),
                EnglishTagger.CORENLP_VERSION,
                EnglishTagger.MODEL,
                Annotator.LUCENE_VERSION,
                Boolean.toString(options.stockTagger()),
                sha256,
                file.extension(),
                String.valueOf(options.input().encoding())));
    parts.addAll(options.input().teiElements());
    return Store.key(parts);
  }
}
