package org.stylotrim.corpus;

import java.util.List;
import org.stylotrim.corpus.annotate.Annotation;
import org.stylotrim.corpus.discover.SourceFile;

/**
 * What stays in memory of a source once it has been read.
 *
 * @param key where the store holds its {@link Reading}
 * @param detectedLanguage empty if the text was too short to tell
 */
record Member(
    SourceFile file,
    Source source,
    String key,
    Annotation.Method method,
    boolean encodingGuessed,
    String detectedLanguage,
    List<String> warnings) {

  static Member of(SourceFile file, String sha256, String key, Reading reading) {
    Annotation annotation = reading.annotation();
    Source source =
        new Source(
            file.name(),
            file.label(),
            file.location(),
            sha256,
            reading.format(),
            reading.encoding(),
            annotation.language(),
            annotation.length(),
            reading.removedCharacters());
    return new Member(
        file,
        source,
        key,
        annotation.method(),
        reading.encodingGuessed(),
        reading.detectedLanguage(),
        reading.warnings());
  }
}
