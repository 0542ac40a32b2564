package org.stylotrim.corpus.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The convention {@code Author_Title_3}, by which stylo's names carry a label and a source. */
final class SampleNames {
  private static final Pattern NUMBERED = Pattern.compile("([^_]+_.+)_\\d+");

  private SampleNames() {}

  /** Whether most of {@code names} look like samples and not like words. */
  static boolean areSamples(List<String> names) {
    return 2 * names.stream().filter(name -> name.indexOf('_') > 0).count() > names.size();
  }

  static Chunk parse(String name) {
    Matcher numbered = NUMBERED.matcher(name);
    int cut = name.indexOf('_');
    String source = numbered.matches() ? numbered.group(1) : name;
    return new Chunk(name, source, cut > 0 ? name.substring(0, cut) : null, null, 0);
  }

  static String forStylo(Chunk chunk) {
    String prefix = chunk.label() == null ? "" : chunk.label().replace('_', '-') + "_";
    return chunk.id().startsWith(prefix) ? chunk.id() : prefix + chunk.id();
  }
}
