package org.stylotrim.corpus.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stylotrim.corpus.support.Progress;
import org.stylotrim.corpus.support.Sha256;

/** What RFC 9110 asks of a client, against a server on the loopback address. */
class DownloadTest {
  private static final byte[] TEXT = "The ferry never left on time.".getBytes(UTF_8);

  private record Answer(int status, Map<String, String> headers, byte[] body, int promised) {}

  @TempDir Path folder;
  private final Queue<Answer> script = new ConcurrentLinkedQueue<>();
  private final List<String> asked = new CopyOnWriteArrayList<>();
  private final List<Duration> pauses = new ArrayList<>();
  @AutoClose private final LoopbackServer server = new LoopbackServer(this::answer);

  @Test
  void followsEveryKindOfRedirect() throws IOException {
    for (int status : new int[] {301, 302, 303, 307, 308}) {
      reply(status, Map.of("Location", "../" + status + "/a b#top"));
    }
    fetch(TEXT);
    assertThat(asked).hasSize(6).endsWith("/307/a%20b", "/308/a%20b");
    assertThat(pauses).isEmpty();
  }

  /** Resolving an address sends nothing. */
  @ParameterizedTest
  @CsvSource({
    "http://localhost/a/b, https://localhost/c, https://localhost/c",
    "https://localhost/a/b, //localhost:81/c, https://localhost:81/c",
    "http://localhost/a/b?x, ?y, http://localhost/a/b?y",
    "http://localhost, Ã©, http://localhost/%C3%A9"
  })
  void resolvesALocation(URI from, String location, URI to) throws IOException {
    assertThat(Download.redirected(from, location)).isEqualTo(to);
  }

  @ParameterizedTest
  @ValueSource(strings = {"file:///a.txt", "ftp://localhost/a", "http://", "%"})
  void refusesALocationThatIsNoHttpAddress(String location) {
    assertThatThrownBy(() -> Download.redirected(URI.create("http://localhost/"), location))
        .isInstanceOf(Download.Refusal.class);
  }

  @Test
  void leavesALoopOfRedirects() {
    for (int i = 0; i < 30; i++) {
      reply(302, Map.of("Location", "/loop"));
    }
    assertThatThrownBy(() -> fetch(TEXT)).hasMessageContaining("redirected more than 20 times");
    assertThat(asked).hasSize(21);
  }

  @Test
  void waitsAsLongAsItIsAsked() throws IOException {
    String date =
        DateTimeFormatter.RFC_1123_DATE_TIME.format(
            ZonedDateTime.now(ZoneOffset.UTC).plusSeconds(300));
    reply(429, Map.of("Retry-After", "10"));
    reply(503, Map.of("Retry-After", "soon"));
    reply(307, Map.of("Retry-After", "7", "Location", "/later"));
    reply(503, Map.of("Retry-After", date));
    fetch(TEXT);
    assertThat(pauses).extracting(Duration::toSeconds).hasSize(4).startsWith(10L, 2L, 7L);
    assertThat(pauses.get(3).toSeconds()).isBetween(200L, 300L);
  }

  @Test
  void givesUpOnALongWaitAndSaysSo() {
    reply(503, Map.of("Retry-After", "3600"));
    assertThatThrownBy(() -> fetch(TEXT)).hasMessageContaining("wait of 60 minutes");
    assertThat(pauses).isEmpty();
  }

  @Test
  void decodesGzipUnlessTheFileItselfIsMeant() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(TEXT);
    }
    for (byte[] wanted : List.of(TEXT, packed.toByteArray())) {
      script.add(
          new Answer(200, Map.of("Content-Encoding", "gzip"), packed.toByteArray(), packed.size()));
      fetch(wanted);
    }
    assertThat(pauses).isEmpty();
  }

  @Test
  void aCutBodyIsNotBlamedOnTheChecksum() {
    for (int i = 0; i < 4; i++) {
      script.add(new Answer(200, Map.of(), TEXT, 100));
    }
    assertThatThrownBy(() -> fetch(new byte[100]))
        .hasMessageContaining("cut short")
        .hasMessageNotContaining("checksum");
  }

  private void reply(int status, Map<String, String> headers) {
    script.add(new Answer(status, headers, new byte[0], -1));
  }

  private void fetch(byte[] wanted) throws IOException {
    String url = server.url("/first/text");
    String list = "file,url,sha256\na.txt," + url + "," + Sha256.of(wanted);
    new Fetcher(pauses::add, Duration.ofSeconds(30))
        .complete(
            Manifest.read("list", list.getBytes(UTF_8)), folder, Progress.NONE, warning -> {});
    assertThat(folder.resolve("a.txt")).hasBinaryContent(wanted);
  }

  private void answer(HttpExchange exchange) throws IOException {
    asked.add(exchange.getRequestURI().toString());
    Answer answer =
        script.isEmpty() ? new Answer(200, Map.of(), TEXT, TEXT.length) : script.remove();
    answer.headers().forEach(exchange.getResponseHeaders()::add);
    exchange.sendResponseHeaders(answer.status(), answer.promised());
    if (answer.promised() > 0) {
      exchange.getResponseBody().write(answer.body());
      exchange.getResponseBody().flush();
    }
    exchange.getResponseBody().close();
  }
}
