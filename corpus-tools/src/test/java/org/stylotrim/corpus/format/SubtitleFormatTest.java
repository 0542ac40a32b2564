package org.stylotrim.corpus.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stylotrim.corpus.Fixtures.read;
import static org.stylotrim.corpus.Fixtures.readElements;

import org.junit.jupiter.api.Test;

class SubtitleFormatTest {
  static final String VTT =
      """
      WEBVTT - A title

      NOTE a remark
      in two lines

      STYLE
      ::cue { color: red }

      first-cue
      00:01.000 --> 00:02.000 line:0
      <v Cook>The <c.loud>ferry</c></v> [gulls cry]

      00:02.000 --> 00:03.000
      The ferry [gulls cry]
      left<00:00:02.500><c> at</c> noon &amp; sank.
      """;

  static final String ASS =
      """
      [Script Info]
      Title: Boats

      [Events]
      Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text
      Comment: 0,0:00:00.00,0:00:01.00,Default,,0,0,0,,Check this
      Dialogue: 0,0:00:01.00,0:00:02.00,Default,Cook,0,0,0,,{\\i1}Well,{\\i0} the\\Nferry\\hleft.
      Dialogue: 1,0:00:01.00,0:00:02.00,Default,Cook,0,0,0,,{\\blur2}Well, the\\Nferry\\hleft.
      Dialogue: 0,0:00:02.00,0:00:03.00,Sign,,0,0,0,,{\\p1}m 0 0 l 9 9{\\p0}
      """;

  @Test
  void webVttGivesEachSpokenLineOnce() {
    assertThat(read("a.vtt", VTT).text()).isEqualTo("The ferry left at noon & sank.");
  }

  @Test
  void subStationGivesItsDialogue() {
    assertThat(read("a.ass", ASS).text()).isEqualTo("Well, the ferry left.");
  }

  @Test
  void subRipKeepsALineThatIsSaidTwice() {
    String srt =
        "1\r\n00:00:01,000 --> 00:00:02,000\r\nCOOK: Run!\r\n\r\n2\r\n00:00:02,000 --> 00:00:03,000\r\n<i>Go!</i>\r\n\r\n3\r\n00:00:03,000 --> 00:00:04,000\r\nGo!\r\n";
    assertThat(read("a.txt", srt).text()).isEqualTo("Run! Go! Go!");
    assertThat(readElements("a.txt", srt, "body").text()).startsWith("COOK: Run!");
  }
}
