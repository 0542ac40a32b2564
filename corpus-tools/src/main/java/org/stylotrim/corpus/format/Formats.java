package org.stylotrim.corpus.format;

import java.util.List;
import org.stylotrim.corpus.format.html.EpubFormat;
import org.stylotrim.corpus.format.html.HocrFormat;
import org.stylotrim.corpus.format.html.HtmlFormat;
import org.stylotrim.corpus.format.html.MarkdownFormat;
import org.stylotrim.corpus.format.mail.MailFormat;
import org.stylotrim.corpus.format.page.AltoFormat;
import org.stylotrim.corpus.format.page.PageXmlFormat;
import org.stylotrim.corpus.format.page.PdfFormat;
import org.stylotrim.corpus.format.tagged.ConlluFormat;
import org.stylotrim.corpus.format.tagged.TaggedFormat;
import org.stylotrim.corpus.format.tei.TeiFormat;
import org.stylotrim.corpus.format.tei.XmlFormat;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;

/** The table of formats. A new reader is a {@link Format} and a line here. */
final class Formats {
  /** The first entry that recognises a file reads it. */
  private static final List<Format> TABLE =
      List.of(
          // These go by the bytes.
          new PdfFormat(),
          new EpubFormat(),
          new OdtFormat(/* flat= */ false),
          new DocxFormat(),
          new UnreadFormat(),
          new MailFormat(),
          // These decode the file, and so refuse a binary one.
          new MarkdownFormat(),
          new HocrFormat(),
          new HtmlFormat(),
          new OdtFormat(/* flat= */ true),
          new AltoFormat(),
          new PageXmlFormat(),
          new TeiFormat(),
          new SubtitleFormat(),
          new ConlluFormat(),
          new TaggedFormat(),
          new XmlFormat(),
          new PlainFormat());

  private Formats() {}

  static Format of(FileContent file) {
    return TABLE.stream().filter(format -> format.recognises(file)).findFirst().orElseThrow();
  }
}
