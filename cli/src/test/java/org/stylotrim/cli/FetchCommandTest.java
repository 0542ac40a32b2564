package org.stylotrim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stylotrim.corpus.support.Sha256;
import org.stylotrim.stylometry.data.Bundled;

class FetchCommandTest {
  private static final byte[] TEXT = "The ferry never left on time.".getBytes(UTF_8);

  @TempDir Path folder;
  private HttpServer server;

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/ferry",
        exchange -> {
          exchange.sendResponseHeaders(200, TEXT.length);
          exchange.getResponseBody().write(TEXT);
          exchange.close();
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void downloadsOnceAndThenFindsTheFile() throws IOException {
    Path texts = folder.resolve("texts");
    assertThat(Run.of("fetch", manifest("ferry"), texts).succeeded().out())
        .contains("1 downloaded");
    assertThat(texts.resolve("Plain_Ferry.txt")).hasBinaryContent(TEXT);
    assertThat(Run.of("fetch", manifest("ferry"), texts).out()).contains("1 already there");
  }

  @Test
  void aFailedDownloadIsOneLineAndExitOne() throws IOException {
    Run run = Run.of("fetch", manifest("gone"), folder.resolve("texts"));
    assertThat(run.status()).isOne();
    assertThat(run.err()).hasLineCount(1).contains("Plain_Ferry.txt", "404");
  }

  @Test
  void anUnknownCorpusIsRefused() {
    Run.of("fetch", "five-authors", folder).assertRefused("five-authors", "four-authors");
  }

  @Test
  void theBuiltInManifestIsValid() {
    assertThatNoException().isThrownBy(() -> Bundled.manifest("four-authors"));
  }

  private Path manifest(String resource) throws IOException {
    String url = "http://localhost:" + server.getAddress().getPort() + "/" + resource;
    return Files.writeString(
        folder.resolve("list.tsv"),
        "file\turl\tsha256\nPlain_Ferry.txt\t" + url + "\t" + Sha256.of(TEXT) + "\n");
  }
}
