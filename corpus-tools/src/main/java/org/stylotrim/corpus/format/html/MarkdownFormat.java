package org.stylotrim.corpus.format.html;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.stylotrim.corpus.clean.AngleBrackets;
import org.stylotrim.corpus.text.ElementChoice;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.Omission;

/** Reads Markdown by way of HTML, so that both follow the same rules. */
public final class MarkdownFormat implements Format {

  private static final String MARKS = "\n*_[`<|";
  private static final Pattern FRONT_MATTER =
      Pattern.compile("(?s)\\s*---\\h*\\R[\\w-]+:.{0,20000}?\\R(?:---|\\.\\.\\.)\\h*\\R");

  /** Pandoc's fenced divisions and attributes, which CommonMark would pass on as text. */
  private static final Pattern PANDOC_MARKUP =
      Pattern.compile("(?m)^:::.*$|\\{[#.][A-Za-z][^{}\\n]{0,200}\\}");

  @Override
  public String name() {
    return "Markdown";
  }

  @Override
  public boolean recognises(FileContent file) {
    return file.extension().matches("md|markdown");
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {
    String html = TreeBudget.within(file.text(), MARKS, () -> toHtml(file.text(), notes));
    return List.of(
        Extracted.marked(HtmlText.extract(html, ElementChoice.of(file.options()), notes)));
  }

  private static String toHtml(String markdown, Notes notes) {
    Matcher front = FRONT_MATTER.matcher(markdown);
    int start = front.lookingAt() ? front.end() : 0;
    notes.leftOut(Omission.METADATA, start);
    String body =
        PANDOC_MARKUP
            .matcher(markdown.substring(start).replace('\u00a0', ' ').replace('\0', ' '))
            .replaceAll("");
    List<Extension> extensions =
        List.of(
            FootnotesExtension.builder().inlineFootnotes(true).build(), TablesExtension.create());
    return HtmlRenderer.builder()
        .extensions(extensions)
        .build()
        .render(
            Parser.builder()
                .extensions(extensions)
                .build()
                .parse(AngleBrackets.escapeWords(body, name -> false)));
  }
}
