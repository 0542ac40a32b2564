package org.stylotrim.corpus.text;

import java.util.List;

/** One kind of file and how to take the text out of it. It keeps no state between files. */
public interface Format {
  /** What the user is told the file is: "text", "TEI", "PDF" and so on. */
  String name();

  /** Whether this is the file's format. It is asked only if no earlier entry of the table is. */
  boolean recognises(FileContent file);

  /**
   * The texts of a file, in its order; most files hold one.
   *
   * @param notes for what concerns the whole file
   * @throws org.stylotrim.corpus.support.InputException with cause and remedy, but no file name
   */
  List<Extracted> read(FileContent file, Notes notes);
}
