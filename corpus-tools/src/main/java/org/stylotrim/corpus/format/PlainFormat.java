package org.stylotrim.corpus.format;

import java.util.List;
import org.stylotrim.corpus.rows.TextRows;
import org.stylotrim.corpus.sheet.TableFiles;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;

/** Any file that decodes and has no other format. */
final class PlainFormat implements Format {
  @Override
  public String name() {
    return "text";
  }

  @Override
  public boolean recognises(FileContent file) {
    return true;
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {
    String text = file.text();
    if (TableFiles.holdsTable(file.bytes())) {
      throw new InputException("is a table of numbers, not a text. Give it as the only input.");
    }
    if (TextRows.opensWithTextHeader(file.bytes())) {
      throw new InputException(
          "is a table of texts or JSON, not one text. Give it as the only input, or name it .csv or .json.");
    }
    return List.of(Extracted.plain(text));
  }
}
