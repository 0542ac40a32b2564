package org.stylotrim.corpus.format.html;

import java.util.List;
import org.stylotrim.corpus.text.ElementChoice;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;

/** A web page, XHTML, or the DTBook of talking books. */
public final class HtmlFormat implements Format {
  @Override
  public String name() {
    return "HTML";
  }

  @Override
  public boolean recognises(FileContent file) {
    return !file.hasTeiRoot()
        && (file.extension().matches("html?|xhtml")
            || file.root().matches("html|dtbook")
            || file.head().regionMatches(true, 0, "<!doctype html", 0, 14));
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {
    return List.of(
        Extracted.marked(HtmlText.extract(file.text(), ElementChoice.of(file.options()), notes)));
  }
}
