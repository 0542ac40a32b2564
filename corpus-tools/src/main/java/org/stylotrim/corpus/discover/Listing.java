package org.stylotrim.corpus.discover;

import java.util.List;
import java.util.function.Function;
import org.stylotrim.corpus.discover.SourceFile.Identity;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.text.Stated;
import org.stylotrim.corpus.warning.FileWarning.SkippedFile;

/**
 * What a scan found.
 *
 * @param files the texts, sorted by name, and named and labelled as far as can be without reading
 * @param skipped files that may have been meant as texts and cannot be read
 * @param warnings remarks on the layout and the labels
 * @param naming names and labels the texts anew, given what each of the files states of its own
 */
public record Listing(
    List<SourceFile> files,
    List<SkippedFile> skipped,
    List<Warning> warnings,
    Function<List<List<Stated>>, Named> naming) {
  /**
   * The final names and labels.
   *
   * @param texts for each of the files, each of its texts
   * @param warnings in place of those of the listing
   */
  public record Named(List<List<Identity>> texts, List<Warning> warnings) {}

  public Listing {
    files = List.copyOf(files);
    skipped = List.copyOf(skipped);
    warnings = List.copyOf(warnings);
  }
}
