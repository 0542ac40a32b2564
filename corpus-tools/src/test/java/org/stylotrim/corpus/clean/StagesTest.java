package org.stylotrim.corpus.clean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stylotrim.corpus.Fixtures.clean;
import static org.stylotrim.corpus.Fixtures.flat;
import static org.stylotrim.corpus.Fixtures.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
"""
did <not> come, <was in the garden> with <a> <small> dog ¦ did not come, was in the garden with a small dog
dom<in>us fil<i>us sum<p>sit<et ab>iit ¦ dominus filius sumpsit et ab iit
<title>One</title><page n=3>Two<pb/>three<!-- no --> ¦ One / Two three
<<Oui>>, 3 < 4 ¦ "Oui", 3 < 4
the b•at and •he ho●t are ● gone ¦ the and are gone
•One col•lecció ¦ •One col•lecció
我们今天去山\\n上看花，他的朋\\r\\n友在河边等船。 ¦ 我们今天去山上看花，他的朋友在河边等船。
第一回\\n我们今天去山上看花。\\n他的朋友在等船。 ¦ 第一回 我们今天去山上看花。 他的朋友在等船。
船頭は朝の波止\\n場で待っていた\\n　舟は来ない ¦ 船頭は朝の波止場で待っていた 舟は来ない
他们昨晚在城里的小\\n\\n饭馆吃了一顿很好的\\n\\n晚饭。\\n\\n然后回家。 ¦ 他们昨晚在城里的小饭馆吃了一顿很好的晚饭。 / 然后回家。
　我们今天去山\\n　上看花，他的朋\\n　友在河边等船。 ¦ 我们今天去山上看花，他的朋友在河边等船。
우리는 오늘\\n산에 간다 ¦ 우리는 오늘 산에 간다
他读《红楼梦》。底本：某 ¦ 他读《红楼梦》。底本：某
船頭《せんどう》は※［＃「てへん＋劣」、第3水準1-84-77］る［＃「る」に傍点］ ¦ 船頭は挘る
""")
  void cleans(String source, String text) {
    assertThat(flat(read("a.txt", source.translateEscapes()))).isEqualTo(text);
  }

  @Test
  void verseInATextThatIsNotWrappedKeepsItsLines() {
    assertThat(clean("他的朋友在河边等船。".repeat(12) + "\n山上看花\n河边等船")).endsWith("山上看花 河边等船");
  }
}
