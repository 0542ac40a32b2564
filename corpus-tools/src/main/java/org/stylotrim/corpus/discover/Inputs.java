package org.stylotrim.corpus.discover;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.discover.Listing.Named;
import org.stylotrim.corpus.discover.SourceFile.Identity;
import org.stylotrim.corpus.format.tagged.TaggedFormat;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.input.NamedText;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.FileNames;
import org.stylotrim.corpus.io.Limits;
import org.stylotrim.corpus.rows.TextRows;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Message;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.text.Stated;
import org.stylotrim.corpus.warning.FileWarning.SkippedFile;
import org.stylotrim.corpus.warning.ListingWarning;

/** Finds the texts in folders and zip files, and names and labels them. It reads only tables. */
public final class Inputs {
  private static final int HEAD_BYTES = 4096;

  private Inputs() {}

  /**
   * Lists the texts in and under {@code paths}.
   *
   * @throws InputException if a path is missing, no text is found or the metadata does not fit
   */
  public static Listing scan(List<Path> paths, InputOptions options) {
    Path table = options.metadata();
    Walk walk = Walk.of(paths, table == null ? List.of() : List.of(table));
    // Rows come after the files, and keep their order.
    walk.texts.sort(Comparator.comparing(SourceFile::location));
    List<Warning> warnings = new ArrayList<>(TableInputs.expand(walk, options));
    if (walk.texts.isEmpty()) {
      throw nothingFound(paths, walk);
    }
    if (!walk.companions.isEmpty()) {
      warnings.add(
          new ListingWarning.CompanionsNotRead(walk.companions.stream().sorted().toList()));
    }
    walk.skipped.sort(Comparator.comparing(SkippedFile::location));
    return listing(
        walk.texts, walk.skipped, warnings, table == null ? null : new Metadata(table, options));
  }

  /** Whether a path is a file of one text, as far as its name, its rows and its opening show. */
  public static boolean isOneText(Path path) {
    String name = FileNames.of(path);
    if (!Files.isRegularFile(path) || FileNames.extension(name).equals("zip")) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] head = in.readNBytes(HEAD_BYTES);
      if ((FileKinds.isTable(name) && !TaggedFormat.isInColumns(head))
          || TextRows.opensWithTextHeader(head)) {
        // With a column that the user has yet to choose, it would be a table of many.
        return TextRows.read(Limits.read(path), InputOptions.defaults(), warning -> {})
            .filter(rows -> rows.texts().size() == 1)
            .isPresent();
      }
      String opening = new String(head, UTF_8).replace("\0", "");
      return !FileKinds.mayHoldMany(name)
          || !(opening.startsWith("From ") || opening.contains("teiCorpus"));
    } catch (IOException | InputException unreadable) {
      return !FileKinds.isTable(name); // Reading it reports why.
    }
  }

  private static Listing listing(
      List<SourceFile> found,
      List<SkippedFile> skipped,
      List<Warning> ofWalk,
      @Nullable Metadata metadata) {
    List<List<Stated>> unread = Collections.nCopies(found.size(), List.of(Stated.NOTHING));
    Named early;
    try {
      early = Identities.of(found, unread, metadata);
    } catch (InputException misfit) {
      // The metadata may name the texts inside a file, and those are not known yet.
      if (found.stream().noneMatch(file -> FileKinds.mayHoldMany(file.fileName()))) {
        throw misfit;
      }
      early = Identities.of(found, unread, null);
    }
    List<Identity> first = early.texts().stream().map(texts -> texts.get(0)).toList();
    List<Integer> order =
        IntStream.range(0, found.size())
            .boxed()
            .sorted(Comparator.comparing(i -> first.get(i).name()))
            .toList();
    return new Listing(
        order.stream().map(i -> found.get(i).as(first.get(i))).toList(),
        skipped,
        concat(ofWalk, early.warnings()),
        stated -> {
          List<List<Stated>> asFound = new ArrayList<>(unread);
          for (int i = 0; i < order.size(); i++) {
            asFound.set(order.get(i), stated.get(i));
          }
          Named late = Identities.of(found, asFound, metadata);
          return new Named(
              order.stream().map(late.texts()::get).toList(), concat(ofWalk, late.warnings()));
        });
  }

  private static List<Warning> concat(List<Warning> first, List<Warning> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /**
   * Lists texts that are in memory.
   *
   * @throws InputException if there is none, or a name is blank or taken twice
   */
  public static Listing of(List<NamedText> texts) {
    if (texts.isEmpty()) {
      throw new InputException("There are no texts. Give at least one.");
    }
    Map<String, SourceFile> files = new TreeMap<>();
    for (NamedText text : texts) {
      String name = text.name();
      if (name.isBlank() || files.containsKey(name)) {
        throw new InputException(
            "Each text needs a name of its own, and " + Failures.quote(name) + " is none.");
      }
      String label = text.label() == null || text.label().isBlank() ? null : text.label();
      SourceFile.Content content = () -> text.text().getBytes(UTF_8);
      SourceFile file =
          new SourceFile(name, List.of(), name + ".txt", text.text().length(), content);
      files.put(
          name,
          file.asRow(
              new Identity(name, label, text.work()),
              new SourceFile.Row(file, "UTF-8", true, false)));
    }
    return listing(List.copyOf(files.values()), List.of(), List.of(), null);
  }

  private static InputException nothingFound(List<Path> paths, Walk walk) {
    String where = Failures.some(paths.stream().map(Path::toString).toList());
    if (!walk.skipped.isEmpty()) {
      SkippedFile first = walk.skipped.get(0);
      Message cause = Message.of("%s: %s", first.location(), first.reason());
      return new InputException(
          first.location().equals(where)
              ? cause
              : Message.of("%s: holds no readable text. %s", where, cause));
    }
    return new InputException(
        where
            + ": holds no texts"
            + (walk.companions.isEmpty()
                ? ". Name a folder of text, TEI, HTML, Markdown, EPUB, DOCX, ODT or PDF files."
                : ", only "
                    + Failures.some(walk.companions)
                    + ". To use a table of counts, give it as the only input."));
  }
}
