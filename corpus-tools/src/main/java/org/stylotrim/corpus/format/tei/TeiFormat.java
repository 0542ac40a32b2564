package org.stylotrim.corpus.format.tei;

import java.util.List;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;

/** TEI, P4 or P5. Each document of a {@code teiCorpus} is a text. */
public final class TeiFormat implements Format {
  @Override
  public String name() {
    return "TEI";
  }

  @Override
  public boolean recognises(FileContent file) {
    return file.hasTeiRoot() || (XmlFormat.isXml(file) && file.head().contains("<teiHeader"));
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {

    return TeiDocuments.read(file, /* tei= */ true, notes);
  }
}
