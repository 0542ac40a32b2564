package org.stylotrim.corpus.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stylotrim.corpus.Fixtures.flat;
import static org.stylotrim.corpus.Fixtures.read;
import static org.stylotrim.corpus.Fixtures.readCase;
import static org.stylotrim.corpus.Fixtures.resource;
import static org.stylotrim.corpus.Fixtures.zip;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stylotrim.corpus.text.Document;
import org.stylotrim.corpus.text.Reading;
import org.stylotrim.corpus.warning.Omission;
import org.stylotrim.corpus.warning.TextWarning;

/** Files that were once misread in silence. All are model-written. */
class CasesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
"""
alto.xml ¦ The ferry left at noon and the gulls went with it.
page.xml ¦ The ferry left at noon and the gulls went with it.
captions.vtt ¦ The ferry left at noon and the gulls went with it.
tagged.txt ¦ The ferry left at noon, and the gulls went with it.
aozora.txt ¦ 港の朝架空太郎 / 船頭は朝の波止場で舟を待っていた。
mail.eml ¦ The ferry didn't leave, so we sat in the café by the harbour.
drama.xml ¦ Is the bread in the oven? / It is. / Then I will wait.
gap.xml ¦ The was on the sea, and men were in it.
app.xml ¦ The miller walked slowly homeward and his wife baked fresh bread while the dog was in the yard.
break.xml ¦ The road was long and the night dark, and the miller went home today by the river.
not-text.xml ¦ He the Doctor olde kept words an kanji nested end. / Go now
txm.xml ¦ The boats are on the lake
tokens.xml ¦ The cart stopped. Nobody spoke, and it rained. then the horseman left: he was cold.
attributes.xml ¦ the ferry left at noon
dot-target.docx ¦ dot target
former-format.docx ¦ The miller went to the town and sold every sack of flour before it was dark.
self-closed-section.epub ¦ The miller went to the town and he was glad of it. / A sailor came home from the sea.
self-closed-b.epub ¦ The miller went to the town. / A sailor came home. / cdata words / Title / Text
dtbook.epub ¦ The miller went to the town and he was glad of it. / A sailor came home from the sea.
fallback.epub ¦ The miller went to the town and he was glad of it. / A sailor came home from the sea.
""")
  void givesTheRightText(String file, String text) {
    assertThat(flat(readCase(file))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"chapter-id.epub", "chapter-id.html"})
  void anIdMadeFromAHeadingIsNoRole(String file) {
    assertThat(flat(readCase(file)))
        .contains("Landmarks / The captain showed", "Navigation / He steered")
        .doesNotContain("Voyage");
  }

  @Test
  void aPdfThatLostTextIsRefused() {
    assertThat(readCase("whole.pdf").text().split("\\s+")).hasSizeGreaterThanOrEqualTo(1800);
    assertThatThrownBy(() -> readCase("cut.pdf"))
        .hasMessageContainingAll("damaged", "its end is missing");
    assertThatThrownBy(() -> readCase("holes.pdf"))
        .hasMessageContainingAll("damaged", "3 of its pages");
    String whole = new String(resource("cases/whole.pdf"), ISO_8859_1);
    int second = whole.indexOf("stream", whole.indexOf("endstream") + 9);
    int from = whole.lastIndexOf("endobj", second) + 7;
    int to = whole.indexOf("endobj", second) + 6;
    String objectLost = whole.substring(0, from) + "\0".repeat(to - from) + whole.substring(to);
    assertThatThrownBy(() -> read("a.pdf", objectLost.getBytes(ISO_8859_1)))
        .hasMessageContaining("damaged");
  }

  @Test
  void whatIsLeftOutIsAccountedForAndALargeShareIsQuestioned() {
    String book =
        "<TEI><teiHeader>head</teiHeader><text><front>Preface</front><body><p>The ferry left at noon<note>%s</note></p></body></text></TEI>";
    Reading reading = read("a.xml", book.formatted("A long remark.")).reading();
    assertThat(reading.leftOut())
        .isEqualTo(
            Map.of(Omission.METADATA, 4, Omission.FRONT_AND_BACK_MATTER, 7, Omission.NOTES, 14));
    assertThat(reading.removedCharacters()).isEqualTo(25);
    assertThat(reading.warnings()).containsExactly(new TextWarning.MuchLeftOut(Omission.NOTES));
    assertThat(read("a.xml", book.formatted("")).reading().warnings()).isEmpty();
    assertThatThrownBy(() -> read("a.xml", "<TEI><front>Preface</front></TEI>"))
        .hasMessageContaining("(front and back matter)");
  }

  @Test
  void docxMayKeepItsPartsAnywhere() {
    String paragraph = "<w:p><w:pPr><w:pStyle w:val='%s'/></w:pPr><w:r><w:t>%s</w:t></w:r></w:p>";
    byte[] docx =
        zip(
            Map.of(
                "_rels/.rels",
                "<r><r Type='x/officeDocument' Target='a/../My%20Text/Main.xml'/></r>",
                "my text/main.xml",
                "<w:document xmlns:w='x/wordprocessingml'>"
                    + paragraph.formatted("TOC1", "Contents")
                    + paragraph.formatted("Normal", "The ferry")
                    + "</w:document>",
                "my text/header1.xml",
                paragraph.formatted("Header", "Head")));
    Document document = read("a.docx", docx);
    assertThat(document.text()).isEqualTo("The ferry");
    assertThat(document.reading().leftOut())
        .isEqualTo(Map.of(Omission.NAVIGATION, 8, Omission.RUNNING_HEADS, 4));
  }
}
