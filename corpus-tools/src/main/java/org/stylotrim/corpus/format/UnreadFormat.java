package org.stylotrim.corpus.format;

import java.util.List;
import java.util.Set;
import org.stylotrim.corpus.io.Signatures;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;

/** Binary files that no reader before this entry took. It says what each is, and reads none. */
final class UnreadFormat implements Format {
  private static final Set<String> PACKAGED = Set.of("pdf", "docx", "odt", "epub");

  @Override
  public String name() {
    return "unread";
  }

  @Override
  public boolean recognises(FileContent file) {
    return file.isZip() || isOldDocument(file) || PACKAGED.contains(file.extension());
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {
    if (file.isZip()) {
      throw new InputException(
          "is a zip file, but no readable DOCX, ODT or EPUB. If it holds texts, name it .zip.");
    }
    throw new InputException(
        isOldDocument(file)
            ? "is an old Word or RTF file, or has a password. Save it as DOCX, ODT or text."
            : "is named ."
                + file.extension()
                + " but is not such a file. Fetch it again, or correct the name.");
  }

  private static boolean isOldDocument(FileContent file) {
    return Signatures.isOldOffice(file.bytes()) || file.start().startsWith("{\\rtf");
  }
}
