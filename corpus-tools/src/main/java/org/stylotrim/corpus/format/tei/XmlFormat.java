package org.stylotrim.corpus.format.tei;

import java.util.List;
import org.stylotrim.corpus.text.ElementChoice;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.TextWarning;

/** XML of a kind that we do not know. What it has in common with TEI is read as in TEI. */
public final class XmlFormat implements Format {
  static boolean isXml(FileContent file) {
    return file.extension().matches("xml|tei|fodt") || file.head().startsWith("<?xml");
  }

  @Override
  public String name() {
    return "XML";
  }

  @Override
  public boolean recognises(FileContent file) {
    return isXml(file);
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {

    if (ElementChoice.of(file.options()).chosen().isEmpty()) {
      notes.warn(new TextWarning.UnknownXml());
    }
    return TeiDocuments.read(file, /* tei= */ false, notes);
  }
}
