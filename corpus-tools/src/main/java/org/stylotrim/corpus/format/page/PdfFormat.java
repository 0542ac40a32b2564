package org.stylotrim.corpus.format.page;

import java.util.List;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;

/** A PDF with a text layer. */
public final class PdfFormat implements Format {
  @Override
  public String name() {
    return "PDF";
  }

  @Override
  public boolean recognises(FileContent file) {
    return file.start().startsWith("%PDF-")
        || (file.extension().equals("pdf") && file.start().contains("%PDF-"));
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {
    return List.of(Extracted.marked(PdfText.extract(file.bytes(), notes)));
  }
}
