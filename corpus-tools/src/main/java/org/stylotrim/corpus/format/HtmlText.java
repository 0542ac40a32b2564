package org.stylotrim.corpus.format;

import java.util.Arrays;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Elements;
import org.jsoup.select.NodeFilter;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.text.Prose;

/** Reads the running text of a page: no navigation, notes, captions or page numbers. */
final class HtmlText implements NodeFilter {
  private static final Set<String> NOT_TEXT =
      Set.of(
          "script",
          "style",
          "noscript",
          "template",
          "nav",
          "svg",
          "math",
          "rt",
          "rp",
          "title",
          "figcaption",
          "button",
          "select",
          "textarea",
          "iframe");

  /** Values of class, id, role and epub:type, as pandoc, LibreOffice and Gutenberg write them. */
  private static final Set<String> APPARATUS =
      Set.of(
          "footnote",
          "footnotes",
          "endnote",
          "endnotes",
          "rearnote",
          "rearnotes",
          "noteref",
          "footnote-ref",
          "fnanchor",
          "sdfootnoteanc",
          "sdendnoteanc",
          "pagenum",
          "pagebreak",
          "toc",
          "landmarks",
          "titlepage",
          "title-block-header",
          "colophon",
          "imprint",
          "copyright-page",
          "pg-boilerplate",
          "pg-header",
          "pg-footer",
          "navigation",
          "banner",
          "contentinfo");

  private static final Set<String> BLOCKS =
      Set.of(
          "p",
          "div",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "blockquote",
          "pre",
          "li",
          "dt",
          "dd",
          "ul",
          "ol",
          "td",
          "th",
          "caption",
          "section",
          "article",
          "aside",
          "header",
          "footer",
          "address",
          "center",
          "hr",
          "body",
          "main");

  private final Prose prose;
  private final Notes notes;
  private int preformatted;
  private boolean afterBreak;

  private HtmlText(Prose prose, Notes notes) {
    this.prose = prose;
    this.notes = notes;
  }

  static String extract(String html, Notes notes) {
    Prose prose = new Prose();
    append(html, prose, notes);
    return prose.toString();
  }

  static void append(String html, Prose prose, Notes notes) {
    // XHTML may close any element at once; to an HTML parser, it would swallow what follows.
    String paired =
        html.replaceAll(
            "<(title|script|style|a|span|div|iframe|textarea)(\\s[^<>]{0,1000})?(?<=[\"'\\sa-z])/>",
            "<$1$2></$1>");
    Element body = Jsoup.parse(paired).body();
    Elements main = body.getElementsByTag("main");
    Element root = main.size() == 1 ? main.get(0) : body;
    if (main.size() == 1) {
      notes.removed(body.text().length() - root.text().length());
    }
    root.filter(new HtmlText(prose, notes));
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode text) {
      afterBreak &= text.isBlank();
      if (preformatted > 0) {
        prose.appendPreformatted(text.getWholeText());
      } else {
        prose.append(text.getWholeText());
      }
    } else if (node instanceof Element element) {
      if (isLeftOut(element)) {
        notes.removed(element.text().length());
        return FilterResult.SKIP_ENTIRELY;
      }
      String name = element.normalName();
      preformatted += name.equals("pre") ? 1 : 0;
      if (BLOCKS.contains(name) || (name.equals("br") && afterBreak)) {
        prose.paragraph();
      } else if (name.equals("br")) {
        prose.line();
        afterBreak = true;
      } else if (name.equals("q")) {
        prose.openQuote();
      }
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node instanceof Element element && BLOCKS.contains(element.normalName())) {
      prose.paragraph();
      preformatted -= element.nameIs("pre") ? 1 : 0;
    } else if (node.nameIs("q")) {
      prose.closeQuote();
    }
    return FilterResult.CONTINUE;
  }

  private static boolean isLeftOut(Element element) {
    if (NOT_TEXT.contains(element.normalName())
        || (element.nameIs("footer") && element.parentNameIs("body"))) {
      return true;
    }
    if (element.attributesSize() == 0) {
      return false;
    }
    // A site may style its whole page by such a class.
    String styling = element.nameIs("body") ? "" : element.className() + " " + element.id();
    String kinds =
        styling + " " + element.attr("epub:type") + " " + element.attr("role").replace("doc-", "");
    return element.hasAttr("hidden")
        || element.attr("style").replace(" ", "").contains("display:none")
        || (element.nameIs("div") && element.attr("title").matches("header|footer"))
        || element.id().matches("sd(foot|end)note\\d+")
        || Arrays.stream(kinds.split(" ", -1)).anyMatch(APPARATUS::contains);
  }
}
