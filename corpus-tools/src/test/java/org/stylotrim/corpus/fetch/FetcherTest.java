package org.stylotrim.corpus.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stylotrim.corpus.Fixtures;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Sha256;
import org.stylotrim.corpus.support.Warning;

class FetcherTest {
  private static final byte[] TEXT = "The ferry never left on time.".getBytes(UTF_8);

  private enum Answer {
    GOOD,
    BUSY,
    GONE,
    WRONG,
    CUT_SHORT,
    STALL,
    REDIRECT
  }

  @TempDir Path folder;
  private final Queue<Answer> script = new ConcurrentLinkedQueue<>();
  private final List<Duration> pauses = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private Duration timeout = Duration.ofSeconds(30);
  @AutoClose private final LoopbackServer server = new LoopbackServer(this::answer);

  @Test
  void retriesWithGrowingPauses() throws IOException {
    script.addAll(
        List.of(Answer.BUSY, Answer.CUT_SHORT, Answer.WRONG, Answer.REDIRECT, Answer.GOOD));
    assertThat(fetch()).isEqualTo(new Fetcher.Result(1, 0));
    assertThat(pauses).extracting(Duration::toSeconds).containsExactly(1L, 2L, 4L);
    assertThat(folder.resolve("A_b.txt")).hasBinaryContent(TEXT);
  }

  @Test
  void aWrongChecksumLeavesNoFile() {
    script.addAll(List.of(Answer.WRONG, Answer.WRONG, Answer.WRONG, Answer.WRONG));
    assertThatThrownBy(this::fetch).hasMessageContainingAll("A_b.txt", "checksum");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aStalledBodyTimesOutAndLeavesNoFile() {
    timeout = Duration.ofMillis(50);
    script.addAll(List.of(Answer.STALL, Answer.STALL, Answer.STALL, Answer.STALL));
    assertThatThrownBy(this::fetch).hasMessageContaining("timed out");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aMissingFileIsNotAskedForAgain() {
    script.addAll(List.of(Answer.GONE, Answer.GOOD));
    assertThatThrownBy(this::fetch).isInstanceOf(IOException.class).hasMessageContaining("404");
    assertThat(pauses).isEmpty();
  }

  @Test
  void aFileThatIsThereIsNotAskedFor() throws IOException {
    Files.write(folder.resolve("A_b.txt"), TEXT);
    script.add(Answer.GOOD);
    assertThat(fetch()).isEqualTo(new Fetcher.Result(0, 1));
    assertThat(script).hasSize(1);
  }

  @Test
  void anEditedFileIsReplacedButNotLost() throws IOException {
    Files.writeString(folder.resolve("A_b.txt"), "my notes");
    script.add(Answer.GOOD);
    fetch();
    assertThat(folder.resolve("A_b.txt")).hasBinaryContent(TEXT);
    assertThat(folder.resolve(".A_b.txt.1.old")).hasContent("my notes");
    assertThat(Fixtures.sentences(warnings)).singleElement().asString().contains(".A_b.txt.1.old");
  }

  @ParameterizedTest
  @CsvSource({
    "../up.txt, http://localhost/a, 64, plain file name",
    "a.txt, file:///a.txt, 64, http or https",
    "a.txt, http://localhost/a, 63, checksum"
  })
  void refusesAFaultyManifest(String file, String url, int digits, String cause) {
    String text = "file\turl\tsha256\n" + file + "\t" + url + "\t" + "a".repeat(digits);
    assertThatThrownBy(() -> Manifest.read("list.tsv", text.getBytes(UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("list.tsv", "line 2", cause);
  }

  private Fetcher.Result fetch() throws IOException {
    String url = server.url("/text");
    String list = "file\turl\tsha256\nA_b.txt\t" + url + "\t" + Sha256.of(TEXT);
    return new Fetcher(pauses::add, timeout)
        .complete(
            Manifest.read("list", list.getBytes(UTF_8)), folder, Progress.NONE, warnings::add);
  }

  private void answer(HttpExchange exchange) throws IOException {
    Answer answer = script.remove();
    switch (answer) {
      case BUSY -> exchange.sendResponseHeaders(503, -1);
      case GONE -> exchange.sendResponseHeaders(404, -1);
      case REDIRECT -> {
        exchange.getResponseHeaders().add("Location", "/moved");
        exchange.sendResponseHeaders(302, -1);
      }
      default -> {
        exchange.sendResponseHeaders(200, TEXT.length);
        byte[] body = answer == Answer.WRONG ? new byte[TEXT.length] : TEXT;
        boolean whole = answer == Answer.GOOD || answer == Answer.WRONG;
        exchange.getResponseBody().write(body, 0, whole ? body.length : 5);
        exchange.getResponseBody().flush();
      }
    }
    if (answer != Answer.STALL) {
      exchange.getResponseBody().close();
    }
  }
}
