package org.stylotrim.corpus.discover;

import java.util.List;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.warning.FileWarning.SkippedFile;

/**
 * What a scan found.
 *
 * @param files the texts, sorted by name
 * @param skipped files that may have been meant as texts and cannot be read
 * @param warnings remarks on the layout and the labels
 */
public record Listing(List<SourceFile> files, List<SkippedFile> skipped, List<Warning> warnings) {
  public Listing {
    files = List.copyOf(files);
    skipped = List.copyOf(skipped);
    warnings = List.copyOf(warnings);
  }
}
