package org.stylotrim.corpus.format;

import java.util.List;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;

/** A web page, or XHTML. */
final class HtmlFormat implements Format {
  @Override
  public String name() {
    return "HTML";
  }

  @Override
  public boolean recognises(FileContent file) {
    return !TeiFormat.isTeiRoot(file.root())
        && (file.extension().matches("html?|xhtml")
            || file.root().equals("html")
            || file.head().regionMatches(true, 0, "<!doctype html", 0, 14));
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {
    return List.of(Extracted.marked(HtmlText.extract(file.text(), notes)));
  }
}
