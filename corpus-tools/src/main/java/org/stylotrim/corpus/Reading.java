package org.stylotrim.corpus;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.stylotrim.corpus.annotate.Annotation;
import org.stylotrim.corpus.annotate.Packer;
import org.stylotrim.corpus.text.Document;

/**
 * All that was learnt from a file's content, and nothing of its name: one entry of the cache.
 *
 * @param detectedLanguage empty if the text was too short to tell
 */
record Reading(
    String format,
    String encoding,
    boolean encodingGuessed,
    String detectedLanguage,
    int removedCharacters,
    List<String> warnings,
    Annotation annotation) {
  /** Rises whenever the packing changes. */
  static final int VERSION = 1;

  static Reading of(Document document, Annotation annotation) {
    return new Reading(
        document.format(),
        Objects.requireNonNullElse(document.encoding(), ""),
        document.encodingGuessed(),
        Objects.requireNonNullElse(document.language(), ""),
        document.removedCharacters(),
        document.warnings(),
        annotation);
  }

  byte[] pack() {
    Packer out = new Packer();
    out.putString(format);
    out.putString(encoding);
    out.putInt(encodingGuessed ? 1 : 0);
    out.putString(detectedLanguage);
    out.putInt(removedCharacters);
    out.putInt(warnings.size());
    warnings.forEach(out::putString);
    annotation.pack(out);
    return out.toBytes();
  }

  static Reading unpack(ByteBuffer in) {
    String format = Packer.getString(in);
    String encoding = Packer.getString(in);
    boolean guessed = Packer.getInt(in) == 1;
    String language = Packer.getString(in);
    int removed = Packer.getInt(in);
    List<String> warnings = new ArrayList<>();
    for (int left = Packer.getInt(in); left > 0; left--) {
      warnings.add(Packer.getString(in));
    }
    return new Reading(
        format, encoding, guessed, language, removed, warnings, Annotation.unpack(in));
  }
}
