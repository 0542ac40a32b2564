package org.stylotrim.corpus.discover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.warning.ListingWarning;

/**
 * Takes labels from file names, or else from folders. The corpus decides as a whole, because
 * Dickens/Hard_Times.txt is not by an author called Hard. A file without a label has "".
 */
final class LayoutLabels {
  private static final Pattern SEPARATOR = Pattern.compile("_| [-–—] ");

  /** Beginnings of file names that are no author's name. */
  private static final Pattern NOT_AN_AUTHOR =
      Pattern.compile(
          "(?i)(?:the|a|an|der|die|das|le|la|les|chapter|chap|ch|kapitel|chapitre|part|vol|volume"
              + "|book|text|txt|doc|document|file|sample|essay|letter|poem|story|novel|page"
              + "|work|scan)?\\d*");

  /** Folders that sort texts by their use. */
  private static final Pattern NOT_AN_AUTHOR_FOLDER =
      Pattern.compile(
          "(?i)corpus|corpora|texts?|txt|data|files|known|(?:train|training|test|reference|primary"
              + "|secondary)(?:[_ -]set)?");

  private LayoutLabels() {}

  static List<String> of(List<SourceFile> files, Consumer<Warning> warnings) {
    List<String> byName = files.stream().map(LayoutLabels::fromName).toList();
    List<String> byFolder = fromFolders(files);
    boolean foldersDiffer = distinct(byFolder) > 1;
    if (foldersDiffer && !namesAreAuthors(byName, byFolder)) {
      for (int i = 0; i < files.size(); i++) {
        if (isAuthorLike(byName.get(i)) && !byName.get(i).equalsIgnoreCase(byFolder.get(i))) {
          warnings.accept(new ListingWarning.LabelsFromFolders(files.get(i).fileName()));
          break;
        }
      }
      return firstOf(byFolder, byName);
    }
    if (distinct(byName) == 1 && byName.stream().noneMatch(LayoutLabels::isAuthorLike)) {
      return byFolder;
    }
    return firstOf(byName, byFolder);
  }

  private static String fromName(SourceFile file) {
    String stem = file.stem();
    Matcher separator = SEPARATOR.matcher(stem);
    if (!separator.find()) {
      return "";
    }
    // Jane_Austen_-_Emma is "Jane Austen - Emma" from a program that dislikes spaces.
    int dash = stem.indexOf("_-_");
    return stem.substring(0, dash > 0 ? dash : separator.start()).strip();
  }

  /** Whether most names begin with something that recurs, or that their folder is called too. */
  private static boolean namesAreAuthors(List<String> byName, List<String> byFolder) {
    Map<String, Integer> counts = new HashMap<>();
    byName.forEach(label -> counts.merge(label.toLowerCase(Locale.ROOT), 1, Integer::sum));
    int supported = 0;
    for (int i = 0; i < byName.size(); i++) {
      String label = byName.get(i);
      boolean recurs =
          isAuthorLike(label) && counts.getOrDefault(label.toLowerCase(Locale.ROOT), 0) > 1;
      supported += recurs || (!label.isEmpty() && label.equalsIgnoreCase(byFolder.get(i))) ? 1 : 0;
    }
    return distinct(byName) > 1 && 2 * supported > byName.size();
  }

  /**
   * The first telling folder below what the user named, or else that folder if there are several.
   */
  private static List<String> fromFolders(List<SourceFile> files) {
    List<String> first = files.get(0).folders();
    int shared = first.size();
    for (SourceFile file : files) {
      List<String> folders = file.folders();
      shared = Math.min(shared, folders.size());
      while (!folders.subList(0, shared).equals(first.subList(0, shared))) {
        shared--;
      }
    }
    List<String> labels = new ArrayList<>();
    for (SourceFile file : files) {
      List<String> folders = file.folders();
      int from = shared == 0 && folders.size() > 1 ? 1 : shared;
      List<String> order = new ArrayList<>(folders.subList(from, folders.size()));
      order.addAll(folders.subList(shared, from));
      labels.add(
          order.stream()
              .filter(folder -> !NOT_AN_AUTHOR_FOLDER.matcher(folder).matches())
              .findFirst()
              .orElse("")
              .strip());
    }
    return labels;
  }

  private static boolean isAuthorLike(String label) {
    return !NOT_AN_AUTHOR.matcher(label).matches();
  }

  private static long distinct(List<String> labels) {
    return labels.stream().filter(label -> !label.isEmpty()).distinct().count();
  }

  private static List<String> firstOf(List<String> preferred, List<String> others) {
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < preferred.size(); i++) {
      labels.add(preferred.get(i).isEmpty() ? others.get(i) : preferred.get(i));
    }
    return labels;
  }
}
