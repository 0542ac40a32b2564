package org.stylotrim.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Small files of the kinds that are easily misread, by name. All are model-written. */
public final class Specimens {
  private static final String SHEPHERD = "<p>The shepherd came down.</p>";
  private static final String PAGE = "application/xhtml+xml";

  private static final Map<String, Object> FILES =
      Map.ofEntries(
          entry(
              "alto.xml",
              """
              <a:alto xmlns:a="x"><a:Description>mm10</a:Description><a:Page><a:TextBlock><a:TextLine>
              <a:String CONTENT="The"/><a:SP/><a:String CONTENT="shep"/><a:HYP CONTENT="-"/></a:TextLine><a:TextLine>
              <a:String CONTENT="herd"/><a:String CONTENT="came"/><a:String CONTENT="down."/>
              </a:TextLine></a:TextBlock></a:Page></a:alto>"""),
          entry(
              "page.xml",
              """
              <PcGts><Metadata><Creator>Engine</Creator></Metadata><Page><TextRegion id="r"><TextLine>
              <Word><TextEquiv><Unicode>The</Unicode></TextEquiv></Word>
              <TextEquiv><Unicode>The shepherd came down.</Unicode></TextEquiv></TextLine>
              <TextEquiv><Unicode>The shepherd came down.</Unicode></TextEquiv></TextRegion></Page></PcGts>"""),
          entry(
              "hocr.html",
              "<html><body>"
                  + hocrPage(4, "The shep-")
                  + hocrPage(5, "herd came")
                  + hocrPage(6, "down.")),
          entry(
              "captions.vtt",
              """
              WEBVTT

              00:01.000 --> 00:02.000 align:start
              <v Ann>The shepherd

              00:02.000 --> 00:03.000

              NOTE after a cue without text

              00:03.000 --> 00:04.000
              came down."""),
          entry(
              "captions.ssa",
              "; by hand\n[Script Info]\n[Events]\nDialogue: Marked=0,0:00:01.00,0:00:02.00,A,,0,0,0,,The shepherd\\Ncame down."),
          entry(
              "trees.mrg",
              "( (S (NP (DT The) (NN shepherd))\n  (VP (VBD came) (-NONE- *T*-1) (RP down)) (. .)) (ID A,1))"),
          entry(
              "abbyy.xml",
              "<document><par><line><formatting>"
                  + "The shepherd came down.".replaceAll("[\\w .]", "<charParams>$0</charParams>")
                  + "</formatting></line></par></document>"),
          entry(
              "novel.fb2",
              "<?xml version='1.0'?><FictionBook><title-info>Ames</title-info><body>"
                  + SHEPHERD
                  + "</body><binary>QUJD</binary></FictionBook>"),
          entry(
              "outlook.txt",
              "From:\tAnn Ames\nSent:\tMonday, May 3, 2021 9:00 AM\nTo:\tBo\n\nThe shepherd came down."),
          entry(
              "apple.emlx",
              "47  \nFrom: ann@example.org\n\nThe shepherd came down.\n<?xml version='1.0'?>\n<plist><key>flags</key></plist>"),
          entry(
              "old-mac.mbox",
              "From ann Mon Jan  3 10:00:00 2000\rFrom: ann@example.org\r\rThe shepherd came down."),
          entry(
              "attached.eml",
              "Content-Type: multipart/mixed; boundary=a\n\n--a\n\nThe shepherd came down.\n--a\nContent-Type: text/plain; name=b.txt\n\nAttached\n--a--"),
          entry(
              "rolling.vtt",
              "WEBVTT\n\n00:01.000 --> 00:02.000\nThe\u00a0shepherd\n\n00:02.000 --> 00:03.000\nThe shepherd\ncame down."),
          entry(
              "screenplay.xml",
              tei(
                  "<view>A hill</view><sp><p>The shepherd<sound>Bells</sound>came down.</p></sp><camera>Zoom</camera>")),
          entry("tagged.txt", "The_DT shepherd_NN came_VBD down_RP ._."),
          entry(
              "vertical.xml",
              "<?xml version='1.0'?>\n<text>\nThe\tDT\tthe\nshepherd\tNN\tshepherd\ncame\tVVD\tcome\ndown\tRP\tdown\n.\tSENT\t.\n</text>"),
          entry(
              "chunks.conll",
              "The DT B-NP O\nshepherd NN I-NP O\ncame VBD B-VP O\ndown RP O O\n. . O O"),
          entry(
              "aozora.txt",
              "山の話\n無名花子\n\n［＃３字下げ］その｜古寺《ふるでら》の和尚《おしょう》は柿を食べた。\n\n底本：「山の本」無名社\n入力：某\n"
                  .getBytes(Charset.forName("windows-31j"))),
          entry(
              "mail.eml",
              """
              From: Ann <ann@example.org>
              Content-Type: text/plain; charset=utf-8
              Content-Transfer-Encoding: quoted-printable

              Bo wrote:
              > Where is he?
              The shep=
              herd=20came down."""),
          entry(
              "drama.xml",
              tei(
                  "<head>Act I</head><stage>A fold.</stage><sp><speaker>Ann</speaker><l>Who goes <stage>aside</stage>there?</l></sp><sp><speaker>Bo</speaker><l>A friend.</l></sp>")),
          entry(
              "drama.html",
              "<h2>ACT I</h2><p class=drama>ANN.<br>Who goes [<i>Aside.</i>] there?<p class=right>[<i>Enter</i> Bo.]<p class=drama>MRS. BO. A friend."),
          entry(
              "numbered-lines.html",
              "<a name=speech1>Ann</a><p><a name=1.1>[Aside] Who goes there?</a><p><i>Enter Bo</i><p><a name=speech2>Bo</a><a name=1.2>A friend.</a>"),
          entry(
              "tei-classes.html",
              "<p class='tei tei-speaker'>Ann<p>Who goes there?<p class=tei-stage>Enter Bo<p class=tei-speaker>Bo<p>A friend."),
          entry(
              "gap.xml",
              tei(
                  "<p>The <gap extent='1 letter'><desc>•</desc></gap>old shepherd <gap extent='1 word'/> came d<gap unit='char'/>wn down.</p>")),
          entry(
              "gap.txt",
              "The •old shepherd 〈◊〉 ca•e came 〈 in non-Latin alphabet 〉 do〈…〉 〈2 pages missing〉 down."),
          entry(
              "app.xml",
              tei(
                  "<p>The <app><rdg>shepherd</rdg><rdg>carter</rdg></app> <app><rdg>ran</rdg><rdgGrp><lem>came</lem></rdgGrp></app> <app><lem/><rdg>not</rdg></app> down.</p>")),
          entry(
              "break.xml",
              tei(
                  "<p>The<pb break='yes'/>shep<pb break='no'/><fw>Head</fw>\n<lb break='no'/>herd ca<fw>Head</fw><lb break='no'/>me<cb break='yes'/>do\n<milestone break='no'/>wn.</p>")),
          entry(
              "not-text.xml",
              tei(
                  "<p>The <ruby><rb>shepherd</rb><rt>gloss</rt></ruby> <metamark>stet</metamark><restore><del>came</del></restore> <vocal><desc>coughs</desc></vocal>down.</p>")),
          entry(
              "txm.xml",
              tei(
                  "<s>"
                      + txm("The", "DT", "the")
                      + txm("dogs", "NNS", "dog")
                      + txm("were", "VBD", "be")
                      + txm("late", "JJ", "late")
                      + "</s>")),
          entry(
              "tokens.xml",
              tei(
                  "<s><w>It</w><w>snowed</w><pc>.</pc><w>The</w><w join='right'>shep</w> <w>herd</w><w>came</w></s>")),
          entry(
              "attributes.xml",
              "<treebank><sentence><word form='arma'/><word form='virum'/><word form='cano'/></sentence></treebank>"),
          entry(
              "parsed.xml",
              "<root><token><word>Dogs</word><POS>NNS</POS><NER>O</NER></token><token><word>ran</word><lemma>run</lemma></token></root>"),
          entry(
              "corpus.xml",
              "<teiCorpus>"
                  + tei("Ames", SHEPHERD)
                  + tei("Birch", "<p>It snowed.</p>")
                  + "</teiCorpus>"),
          entry(
              "former-format.docx",
              Fixtures.zip(
                  Map.of(
                      "_rels/.rels",
                      "<r><r Type='x/officeDocument' Target='./word/document.xml'/></r>",
                      "word/document.xml",
                      "<document><p><r><t>The shepherd </t></r><r><rPr><rPrChange><rPr><vanish/></rPr></rPrChange></rPr><t>came down.</t></r></p></document>"))),
          entry(
              "self-closed.epub",
              epub(
                  "<item id='a' href='a' media-type='" + PAGE + "'/>",
                  "<html><head><title/></head><body><p>The <i class='pagenum'/>shepherd <b epub:type='footnote'/>came down.</p></body></html>")),
          entry(
              "dtbook.epub",
              epub(
                  "<item id='a' href='a' media-type='application/x-dtbook+xml'/>",
                  "<dtbook><book><bodymatter><pagenum>3</pagenum>"
                      + SHEPHERD
                      + "</bodymatter></book></dtbook>")),
          entry(
              "fallback.epub",
              epub(
                  "<item id='a' href='a.svg' media-type='image/svg+xml' fallback='b'/><item id='b' href='a' media-type='"
                      + PAGE
                      + "'/>",
                  SHEPHERD)),
          entry(
              "chapter-id.epub",
              epub(
                  "<item id='a' href='a' media-type='" + PAGE + "'/>",
                  "<nav id='toc'><a href='#banner'>Banner</a></nav><section id='banner'><h1>Banner</h1><p>It flew.</p></section><section id='colophon'><h1>Colophon</h1><p>It fell.</p></section>")));

  private Specimens() {}

  public static Set<String> names() {
    return new TreeSet<>(FILES.keySet());
  }

  public static byte[] bytes(String name) {
    return FILES.get(name) instanceof byte[] raw ? raw : FILES.get(name).toString().getBytes(UTF_8);
  }

  private static String tei(String body) {
    return tei("", body);
  }

  private static String tei(String author, String body) {
    return "<TEI><teiHeader><fileDesc><titleStmt><author>%s</author></titleStmt></fileDesc></teiHeader><text><body>%s</body></text></TEI>"
        .formatted(author, body);
  }

  private static String txm(String form, String tag, String lemma) {
    return "<w><t:form>%s</t:form><t:ana type='#enpos'>%s</t:ana><t:ana type='#enlemma'>%s</t:ana></w>"
        .formatted(form, tag, lemma);
  }

  private static String hocrPage(int number, String line) {
    return "<div class='ocr_page'><p class='ocr_par'><span class='ocr_header'>WINTER TALES "
        + number
        + "</span><span class='ocr_line'>"
        + line
        + "</span></p></div>";
  }

  private static byte[] epub(String items, String page) {
    return Fixtures.zip(
        Map.of(
            "META-INF/container.xml",
            "<container><rootfile full-path='book.opf'/></container>",
            "book.opf",
            "<package>" + items + "<itemref idref='a'/></package>",
            "a",
            page));
  }
}
