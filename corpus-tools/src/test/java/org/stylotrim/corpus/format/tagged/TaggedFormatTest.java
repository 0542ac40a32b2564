package org.stylotrim.corpus.format.tagged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.stylotrim.corpus.Fixtures.flat;
import static org.stylotrim.corpus.Fixtures.read;
import static org.stylotrim.corpus.Fixtures.readCase;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stylotrim.corpus.text.Document;

class TaggedFormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
"""
She/PRP did/VBD n't/RB go/VB and/or/CC stay/VB ./. ¦ She didn't go and/or stay.
The/at ferry/nn left/vbd ``/`` at/in noon/nn-tl ''/'' ./. ¦ The ferry left "at noon".
The_DT_the boats_NNS_boat were_VBD_be late_JJ_late ._SENT_. ¦ The boats were late.
<s>\\nDie\\tART\\tdie\\nKinder\\tNN\\tKind\\nliefen\\tVVFIN\\tlaufen\\n.\\t$.\\t.\\n</s> ¦ Die Kinder liefen.
The DT\\nferry NN\\nleft VBD\\nearly RB ¦ The ferry left early
She#PRP went#VBD home#NN early#RB ¦ She went home early
word\\tpos\\nShe\\tPRP\\nwent\\tVBD\\nhome\\tNN\\nearly\\tRB ¦ She went home early
1\\tShe\\tshe\\tPRP\\tO\\n2\\twent\\tgo\\tVBD\\tO\\n3\\thome\\thome\\tNN\\tO\\n4\\tearly\\tearly\\tRB\\tO ¦ She went home early
他/r 的/u 朋友/n 等/v 船/n 。/w ¦ 他的朋友等船。
The Old Ferry\\nby Jo Ames\\nShe_PRP went_VBD home_NN early_RB ._. ¦ The Old Ferry by Jo Ames She went home early.
The Ferry\\nShe\\tPRP\\nwent\\tVBD\\nhome\\tNN\\nearly\\tRB\\nand\\tCC\\nslept\\tVBD\\nwell\\tRB ¦ The Ferry She went home early and slept well
El el DA0MS0 1\\nviejo viejo AQ0MS00 0.9\\nlleva llevar VMIP3S0 1\\npan pan NCMS000 1\\n. . Fp 1 ¦ El viejo lleva pan.
Oude\\tadj\\nbakkers\\tnounpl\\ndroegen\\tverbpastpl\\nhet\\tdet__art\\nbrood\\tnounsg ¦ Oude bakkers droegen het brood
Stary\\tprzymiotnik\\npiekarz\\trzeczownik\\nspał\\tczasownik\\n.\\tinterp ¦ Stary piekarz spał.
(A (small) point) of order ¦ (A (small) point) of order
He was _very_ late, and/or _quite_ lost. ¦ He was very late, and/or quite lost.
HAMLET\\tWho is there?\\nCOOK\\tNobody.\\nHAMLET\\tGo.\\nCOOK\\tNo. ¦ HAMLET Who is there? COOK Nobody. HAMLET Go. COOK No.
so much\\nrests on\\na red\\nboat now ¦ so much rests on a red boat now
""")
  void givesTheWordsAlone(String tagged, String text) {
    assertThat(flat(read("a.txt", tagged.translateEscapes()))).isEqualTo(text);
  }

  @Test
  void lemmasAreUsedAndEnglishWithoutThemIsTaggedAgain() {
    String columns =
        "Les\tDET:ART\tle\nenfants\tNOM\tenfant\nsont\tVER:pres\têtre|suivre\nZorg\tNAM\t<unknown>\n";
    assertThat(read("a.txt", columns).tokens())
        .extracting(Document.Token::lemma, Document.Token::upos)
        .containsExactly(
            tuple("le", "DET"),
            tuple("enfant", "NOUN"),
            tuple("être", "VERB"),
            tuple("Zorg", "PROPN"));
    assertThat(readCase("tagged.txt").tokens()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "VVZ,VERB",
    "NP,PROPN",
    "NE,PROPN",
    "ADJA,ADJ",
    "APPR,ADP",
    "PPER,PRON",
    "NN1,NOUN",
    "AV0,ADV",
    "#n2,NOUN",
    "n1-nn,PROPN",
    "v3spia---,VERB",
    "PTKNEG,X",
    "AQ0MS00,ADJ",
    "SPS00,ADP",
    "R,ADV",
    "NNS,NNS"
  })
  void tagsOfOtherSetsGiveTheirWordClass(String tag, String known) {
    assertThat(Tagsets.known(tag)).isEqualTo(known);
  }
}
