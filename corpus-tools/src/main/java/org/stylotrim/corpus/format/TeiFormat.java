package org.stylotrim.corpus.format;

import java.util.List;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;

/** TEI, P4 or P5. */
final class TeiFormat implements Format {
  static boolean isTeiRoot(String root) {
    return root.matches("tei(\\.2|corpus)?");
  }

  @Override
  public String name() {
    return "TEI";
  }

  @Override
  public boolean recognises(FileContent file) {
    return isTeiRoot(file.root()) || (XmlFormat.isXml(file) && file.head().contains("<teiHeader"));
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {
    return List.of(
        Extracted.marked(TeiText.extract(file.text(), true, file.options().teiElements(), notes)));
  }
}
