package org.stylotrim.corpus.discover;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.stylotrim.corpus.io.FileNames;
import org.stylotrim.corpus.sheet.TableFiles;

/** What a file's name alone says about whether it is a text of the corpus. */
final class FileKinds {
  private static final Pattern HIDDEN =
      Pattern.compile(
          "(?is)\\..*|~\\$.*|.*~|#.*#|.*\\.(?:lock|swp|tmp|bak|part|crdownload)"
              + "|thumbs\\.db|desktop\\.ini|__MACOSX|\\$RECYCLE\\.BIN|Icon\r");

  /** Notes on a corpus, and what stylo leaves beside one. */
  private static final Set<String> COMPANIONS =
      words(
          "readme read_me read-me license licence copying changelog citation metadata wordlist"
              + " stopwords stylo_config table_with_frequencies features_analyzed"
              + " frequencies_analyzed");

  private static final Set<String> NOT_TEXT =
      words(
          "jpg jpeg png gif tif tiff bmp webp heic svg eps ps ico mp3 mp4 wav m4a mov avi exe dll"
              + " so jar bin db sqlite rds rdata pkl npy ppt pptx odp ttf otf woff yaml yml"
              + " toml ini cfg log css js py r rmd sh bat cmd java bib xsl xslt xsd dtd rng cff");
  private static final Set<String> OTHER_FORMATS =
      words("doc rtf wpd pages mobi azw azw3 djvu tex");
  private static final Set<String> OTHER_ARCHIVES = words("gz tgz bz2 xz tar rar 7z zst");

  private FileKinds() {}

  /** Hidden, lock and backup files, which are passed over in silence. */
  static boolean isHidden(String name) {
    return HIDDEN.matcher(name).matches();
  }

  /** A file that belongs with a corpus but is not one of its texts. */
  static boolean isCompanion(String name) {
    return COMPANIONS.contains(FileNames.stem(name).toLowerCase(Locale.ROOT));
  }

  /** A table or JSON, whose rows may be texts. */
  static boolean isTable(String name) {
    String extension = FileNames.extension(name);
    return TableFiles.EXTENSIONS.contains(extension) || extension.matches("json|jsonl|ndjson");
  }

  /** Whether a file may turn out to hold many texts, as a teiCorpus or a mailbox does. */
  static boolean mayHoldMany(String name) {
    return FileNames.extension(name).matches("xml|tei|mbox|mbx|");
  }

  /** Why a file of this name is not read. */
  static Optional<String> refusal(String name) {
    String extension = FileNames.extension(name);
    if (OTHER_FORMATS.contains(extension)) {
      return Optional.of("." + extension + " files are not read. Save it as DOCX, EPUB or text.");
    }
    if (OTHER_ARCHIVES.contains(extension)) {
      return Optional.of("is an archive other than zip. Unpack it first.");
    }
    return NOT_TEXT.contains(extension)
        ? Optional.of("is not a text, going by its extension. If it is one, name it .txt.")
        : Optional.empty();
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }
}
