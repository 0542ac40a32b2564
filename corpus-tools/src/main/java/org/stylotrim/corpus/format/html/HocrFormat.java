package org.stylotrim.corpus.format.html;

import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.Omission;

/** hOCR, the HTML of Tesseract and others, read as plain pages so that their heads are found. */
public final class HocrFormat implements Format {
  private static final Pattern PAGE = Pattern.compile("class=[\"']ocr_page[\"' ]");
  private static final String LINES = ".ocr_line, .ocrx_line, .ocr_header, .ocr_textfloat";

  @Override
  public String name() {
    return "hOCR";
  }

  @Override
  public boolean recognises(FileContent file) {
    return file.root().equals("html")
        && PAGE.matcher(file.head()).find()
        && file.text().contains("_line");
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {
    String html = file.text();
    return List.of(Extracted.plain(TreeBudget.within(html, "<", () -> pages(html, notes))));
  }

  private static String pages(String html, Notes notes) {
    Element body = Jsoup.parse(html).body();
    StringBuilder text = new StringBuilder();
    int read = 0;
    for (Element element : body.select(".ocr_page, .ocr_par, " + LINES)) {
      if (element.hasClass("ocr_page")) {
        text.append(text.isEmpty() ? "" : "\f");
      } else if (element.hasClass("ocr_par")) {
        text.append('\n');
      } else if (element.select(LINES).size() == 1) {
        String line = element.text();
        text.append(line).append('\n');
        read += line.length() + 1;
      }
    }
    notes.leftOut(Omission.CAPTIONS, body.text().length() - read);
    return text.toString();
  }
}
