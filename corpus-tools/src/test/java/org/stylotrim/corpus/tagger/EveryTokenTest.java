package org.stylotrim.corpus.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.stylotrim.corpus.Fixtures;
import org.stylotrim.corpus.discover.Inputs;
import org.stylotrim.corpus.discover.SourceFile;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.support.Span;
import org.stylotrim.corpus.tagger.EnglishTagger.Tagged;

/**
 * Compares the two decoders on whole corpora. It takes minutes: see {@code benchmarks/run tags}.
 */
@EnabledIfSystemProperty(named = "texts", matches = ".+")
class EveryTokenTest {
  private final Numbering numbering = new Numbering();
  private final EnglishTagger fast = EnglishTagger.fast(numbering);
  private final EnglishTagger stock = EnglishTagger.stock(numbering);
  private final LongAdder compared = new LongAdder();

  @Test
  void wordsOffsetsTagsAndLemmasEqualStock() {
    List<Path> paths =
        Stream.of(System.getProperty("texts").split(File.pathSeparator)).map(Path::of).toList();
    List<String> differences = new ArrayList<>();
    for (SourceFile file : Inputs.scan(paths, InputOptions.defaults()).files()) {
      String text = Fixtures.read(file.fileName(), file.bytes()).text();
      EnglishTagger.blocks(text).parallelStream()
          .flatMap(block -> differences(text, block).stream())
          .forEachOrdered(difference -> differences.add(file.name() + ": " + difference));
    }
    System.out.println(compared + " tokens compared, " + differences.size() + " differ");
    assertThat(compared.sum()).isPositive();
    assertThat(differences).isEmpty();
  }

  private List<String> differences(String text, Span block) {
    Tagged ours = fast.tag(text, block);
    Tagged theirs = stock.tag(text, block);
    int count = theirs.numbers().length;
    assertThat(ours.starts()).isEqualTo(theirs.starts());
    assertThat(ours.ends()).isEqualTo(theirs.ends());
    compared.add(count);
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (ours.numbers()[i] != theirs.numbers()[i]) {
        differences.add(
            "at "
                + (block.start() + ours.starts()[i])
                + ", "
                + numbering.tokens(ours).get(i)
                + " for "
                + numbering.tokens(theirs).get(i));
      }
    }
    return differences;
  }
}
