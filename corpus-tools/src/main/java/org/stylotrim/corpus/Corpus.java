package org.stylotrim.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.annotate.Annotator;
import org.stylotrim.corpus.annotate.FeatureSequence;
import org.stylotrim.corpus.annotate.FeatureSpec;
import org.stylotrim.corpus.annotate.FeatureSpec.Kind;
import org.stylotrim.corpus.annotate.TokenSequence;
import org.stylotrim.corpus.cache.Store;
import org.stylotrim.corpus.input.NamedText;
import org.stylotrim.corpus.input.Skipped;
import org.stylotrim.corpus.language.LanguageCodes;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Message;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Setting;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.tagger.EnglishTagger;
import org.stylotrim.corpus.text.Landmarks;
import org.stylotrim.corpus.warning.FileWarning.SkippedFile;
import org.stylotrim.corpus.warning.Omission;
import org.stylotrim.corpus.warning.TextWarning;
import org.stylotrim.corpus.warning.WarningMessages;

/** Texts that have been read and annotated, ready to give features of any kind. Thread-safe. */
public final class Corpus implements AutoCloseable {
  /** The span that holds all of any source. */
  public static final Span WHOLE = new Span(0, Integer.MAX_VALUE);

  private final SourceReader reader;
  private final Map<String, StoredSource> memberByName = new HashMap<>();
  private final List<Source> sources;
  private final List<SkippedFile> skipped;
  private final List<Warning> warnings;
  private final String language;
  private final boolean hasLemmas;
  private final boolean hasTags;
  private final UnaryOperator<TokenSequence> change;

  private final List<Warning> ofListing;

  /** By the name of a source, the stretches that are left out of it. */
  private final Map<String, List<Span>> cuts;

  private final Corpus unchanged;

  Corpus(
      SourceReader reader,
      List<StoredSource> members,
      String language,
      List<SkippedFile> skipped,
      List<Warning> ofListing,
      Map<String, List<Span>> cuts) {
    this.reader = reader;
    this.language = language;
    this.skipped = skipped;
    this.ofListing = ofListing;
    this.cuts = cuts;
    change = UnaryOperator.identity();
    unchanged = this;
    members.forEach(member -> memberByName.put(member.source().name(), member));
    sources = members.stream().map(StoredSource::source).toList();
    hasLemmas =
        members.stream()
            .filter(member -> member.source().language().equals(language))
            .allMatch(member -> member.tokenization().isTagged());
    hasTags =
        members.stream()
            .noneMatch(
                member ->
                    member.summary().warnings().contains(new TextWarning.LemmasWithoutTags()));
    List<Warning> all = new ArrayList<>(ofListing);
    all.addAll(CorpusChecks.about(members, language, reader.options()));
    reader.store().warning().ifPresent(all::add);
    warnings = List.copyOf(all);
  }

  private Corpus(Corpus base, UnaryOperator<TokenSequence> change) {
    reader = base.reader;
    memberByName.putAll(base.memberByName);
    sources = base.sources;
    skipped = base.skipped;
    warnings = base.warnings;
    language = base.language;
    hasLemmas = base.hasLemmas;
    hasTags = base.hasTags;
    ofListing = base.ofListing;
    cuts = base.cuts;
    unchanged = base.unchanged;
    this.change = tokens -> change.apply(base.change.apply(tokens));
  }

  /** A view of these texts in which all tokens are changed. It is closed with this corpus. */
  public Corpus withTokens(UnaryOperator<TokenSequence> change) {
    return new Corpus(this, change);
  }

  /** These texts as they were before any {@link #withTokens}. */
  public Corpus unchanged() {
    return unchanged;
  }

  /**
   * The texts as they were read, less some stretches by the names of their sources. A source with
   * no word left is dropped, and the result is empty if all are. It is closed with this corpus.
   */
  public Optional<Corpus> without(Map<String, List<Span>> stretches) {
    List<StoredSource> members = new ArrayList<>();
    for (Source source : sources) {
      StoredSource member = memberOf(source);
      List<Span> own = stretches.getOrDefault(source.name(), List.of());
      if (own.isEmpty()) {
        members.add(member);
      } else if (!own.contains(WHOLE)) {
        int words = reader.annotation(member).tokens().without(own).words();
        if (words > 0) {
          members.add(member.withWords(words));
        }
      }
    }
    String left =
        reader.options().language() != null ? language : Loader.commonestLanguage(members);
    return members.isEmpty()
        ? Optional.empty()
        : Optional.of(new Corpus(reader, members, left, skipped, ofListing, Map.copyOf(stretches)));
  }

  /**
   * Reads and annotates every text in some files and folders, or finds that done in the cache.
   *
   * @throws InputException if a path is missing, no file can be read, or one cannot and the options
   *     are strict
   */
  public static Corpus open(List<Path> inputs, CorpusOptions options, Progress progress) {
    return openChecked(inputs, options, progress, preview -> {});
  }

  /** The same, but {@code check} first sees the files, and may refuse them by throwing. */
  public static Corpus openChecked(
      List<Path> inputs, CorpusOptions options, Progress progress, Consumer<Preview> check) {
    return new CorpusOpener(options, true).open(inputs, progress, check);
  }

  /** The same for a study of words or characters: English is not tagged, unless it has been. */
  public static Corpus openUntagged(
      List<Path> inputs, CorpusOptions options, Progress progress, Consumer<Preview> check) {
    return new CorpusOpener(options, false).open(inputs, progress, check);
  }

  /**
   * Reads and annotates texts that are in memory, each as a text file of that content would be.
   * They keep their names and labels, so the options' metadata and encoding do not apply.
   *
   * @throws InputException if a name is taken twice, no text holds words, or one does not and the
   *     options are strict
   */
  public static Corpus openTexts(List<NamedText> texts, CorpusOptions options, Progress progress) {
    return CorpusOpener.inMemory(texts, options, progress);
  }

  static Corpus open(List<Path> inputs, CorpusOptions options, Progress progress, Store store) {
    return new CorpusOpener(new SourceReader(options, store, true))
        .open(inputs, progress, preview -> {});
  }

  /** The libraries and models that decide the features, by name. */
  public static Map<String, String> versions() {
    Map<String, String> versions = new LinkedHashMap<>();
    versions.put("corenlp", EnglishTagger.CORENLP_VERSION);
    versions.put("taggerModel", EnglishTagger.MODEL);
    versions.put("lucene", Annotator.LUCENE_VERSION);
    return Collections.unmodifiableMap(versions);
  }

  /** The texts, sorted by name. There is at least one. */
  public List<Source> sources() {
    return sources;
  }

  /** Where the files are that hold the sources; a table or mailbox holds many. */
  public List<String> files() {
    return memberByName.values().stream()
        .map(StoredSource::file)
        .map(file -> file.row() == null ? file.location() : file.row().table().location())
        .distinct()
        .sorted()
        .toList();
  }

  /** The files that could not be read. They are not among the {@link #warnings}. */
  public List<Skipped> skipped() {
    return skipped.stream()
        .map(file -> new Skipped(file.location(), file.reason().toString()))
        .toList();
  }

  /** The {@link #skipped} files, for a front end that spells settings in its own way. */
  public List<SkippedFile> skippedFiles() {
    return skipped;
  }

  /** What the user should be told, each a complete message. */
  public List<String> warnings() {
    return warnings.stream().map(warning -> WarningMessages.of(warning).toString()).toList();
  }

  /** The {@link #warnings} as records, which {@link WarningMessages} puts into words. */
  public List<Warning> warningRecords() {
    return warnings;
  }

  /** The ISO 639-1 code of the language of most sources, or "und" if it is not recognised. */
  public String language() {
    return language;
  }

  /** Whether every source in the corpus's language has lemmas and tags: English, or CoNLL-U. */
  public boolean hasLemmas() {
    return hasLemmas && hasTags;
  }

  /**
   * The features of a source, without punctuation and numbers, at their offsets in the source. An
   * untagged foreign text in a corpus with lemmas gives all its words in their place.
   *
   * @throws InputException if the features need lemmas or tags and the corpus has none
   */
  public FeatureSequence features(Source source, FeatureSpec spec) {
    check(spec);
    return tokens(source).features(spec, reader.options().stem());
  }

  /** Every token of a source, with punctuation, numbers, capitals and spacing. */
  public TokenSequence tokens(Source source) {
    List<Span> own = cuts.getOrDefault(source.name(), List.of());
    return change.apply(reader.annotation(memberOf(source)).tokens().without(own));
  }

  /**
   * Checks that these texts have the features.
   *
   * @throws InputException if the features need lemmas or tags and the corpus has none
   */
  public void check(FeatureSpec spec) {
    if (!hasLemmas && spec.kind() != Kind.WORDS && spec.kind() != Kind.CHARS) {
      throw new InputException(
          Message.of(
              "Lemmas and parts of speech need English or CoNLL-U, and these texts are in %s. Use %s words, or annotate every text with UDPipe or Stanza and pass the .conllu files.",
              LanguageCodes.name(language), Setting.FEATURES));
    }
    if (!hasTags && (spec.kind() == Kind.LEMMAS || spec.kind() == Kind.POS)) {
      throw new InputException(
          Message.of(
              "Some texts have lemmas but no known parts of speech. Use %s all-lemmas or words.",
              Setting.FEATURES));
    }
  }

  /**
   * The clean text within each span of source offsets. The file may be read once for each call.
   *
   * @throws InputException if the file must be read again, and has changed or gone
   */
  public List<String> excerpts(Source source, List<Span> spans) {
    return spans.stream().map(reader.document(memberOf(source))::excerpt).toList();
  }

  /**
   * The whole text of a source as it was read and cleaned, with a blank line between paragraphs.
   *
   * @throws InputException if the file must be read again, and has changed or gone
   */
  public String text(Source source) {
    return reader.document(memberOf(source)).without(cuts.getOrDefault(source.name(), List.of()));
  }

  /**
   * The lines and the chapters or scenes of the source of this name.
   *
   * @throws InputException if the file must be read again, and has changed or gone
   */
  public Landmarks landmarks(String source) {
    return reader.landmarks(Objects.requireNonNull(memberByName.get(source), source));
  }

  /**
   * What the metadata, or the row of a table of texts, says of a source beside its label and work:
   * each cell by its header, empty where a value is missing.
   */
  public Map<String, String> variables(Source source) {
    return Collections.unmodifiableMap(memberOf(source).file().identity().variables());
  }

  /** How many characters of a source's file are not in its words, for each reason. */
  public Map<Omission, Integer> leftOut(Source source) {
    StoredSource member = memberOf(source);
    Map<Omission, Integer> all = new TreeMap<>(member.summary().leftOut());
    all.put(Omission.NOT_WORDS, member.notWords().characters());
    all.remove(Omission.NOT_WORDS, 0);
    return Collections.unmodifiableMap(all);
  }

  /** Where the cache keeps what follows from these texts and {@code recipe}; null if nowhere. */
  public Store.@Nullable Entry cacheEntry(String recipe) {
    List<String> parts = new ArrayList<>(List.of(recipe));
    sources.forEach(source -> parts.add(memberOf(source).key()));
    return reader.options().useCache() && equals(unchanged) && cuts.isEmpty()
        ? new Store.Entry(reader.store(), Store.key(parts))
        : null;
  }

  /** Deletes any temporary files. */
  @Override
  public void close() {
    reader.store().close();
  }

  private StoredSource memberOf(Source source) {
    StoredSource member = memberByName.get(source.name());
    if (member == null) {
      throw new IllegalArgumentException(source.name() + " is not in this corpus");
    }
    return member;
  }
}
