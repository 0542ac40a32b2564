package org.stylotrim.corpus.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunTokenizerTest {
  /** Pieces that set off every rule of CoreNLP's that looks past a space, and many that do not. */
  private static final String[] PIECES =
      ("the The He a I cat Mr Mrs Miss etc U.S no No vol op cit co ltd So Africa Alex Brown OK ok "
              + "magazine do n't 's 'tis 'em gonna cannot Dunno gotta lemme gimme wanna nno aint DONT doesnt didnt theyre ol' y' s 1 12 1/2 555 (555) 5555 -3 '90 "
              + "٣ . . . . ... , ; : ! ? ' \" '' ( ) - -- / & &amp; # @ :) x.com é 字 😀 \u00a0 "
              + "\u0085 \u2003 \u200b \f \u2028 > $")
          .split(" ");

  private static final String[] GAPS = {" ", " ", " ", "", "", "\n", "\n\n", "\t", "\r\n", "  "};

  @Test
  void givesTheTokensOfCoreNlpWhateverItHasSeenBefore() {
    Lexicon lexicon = new Lexicon(null);
    RunTokenizer remembering = new RunTokenizer();
    Random random = new Random(1);
    for (int trial = 0; trial < Integer.getInteger("trials", 1500); trial++) {
      // Few pieces at a time, so that the same runs come back among other neighbours.
      int[] chosen = random.ints(3 + random.nextInt(8), 0, PIECES.length).toArray();
      StringBuilder text = new StringBuilder(trial % 50 == 0 ? "<a b c> " : "");
      for (int left = random.nextInt(120); left > 0; left--) {
        text.append(GAPS[random.nextInt(GAPS.length)]);
        text.append(PIECES[chosen[random.nextInt(chosen.length)]]);
      }
      String block = text + GAPS[random.nextInt(GAPS.length)];
      assertThat(describe(remembering.tokenize(block, lexicon)))
          .as("trial %d: %s", trial, block)
          .isEqualTo(describe(new Tokenizer().tokenize(block, lexicon, new Tokens())));
    }
    assertThat(Arrays.stream(lexicon.runs).filter(part -> part != 0).count() / 4)
        .as("runs were remembered")
        .isGreaterThan(1000);
  }

  @Test
  void aStopThatEndedASentenceMayStillBelongToAnAbbreviation() {
    Lexicon lexicon = new Lexicon(null);
    RunTokenizer remembering = new RunTokenizer();
    for (String word :
        "cat so no op loc pty pte pvt co alex fig art mr etc vs v ill www".split(" ", -1)) {
      for (String next : "The the Africa cit. Ltd Brown 5 #5 . \"A 'tis Then".split(" ", -1)) {
        String block = "a b " + word + ". " + next + " c d";
        assertThat(describe(remembering.tokenize(block, lexicon)))
            .isEqualTo(describe(new Tokenizer().tokenize(block, lexicon, new Tokens())));
      }
    }
  }

  private static List<String> describe(Tokens tokens) {
    return IntStream.range(0, tokens.count)
        .mapToObj(i -> tokens.words[i].word + "@" + tokens.starts[i] + "-" + tokens.ends[i])
        .toList();
  }
}
