package org.stylotrim.corpus.format;

import java.util.List;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;

/** XML of a kind that we do not know. */
final class XmlFormat implements Format {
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
    return List.of(
        Extracted.marked(TeiText.extract(file.text(), false, file.options().teiElements(), notes)));
  }
}
