package org.stylotrim.corpus.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.io.Failures;
import org.stylotrim.corpus.io.Limits;
import org.stylotrim.corpus.support.Sha256;

/**
 * One attempt at one file, as RFC 9110 asks. It uses HttpURLConnection, since HttpClient's timeout
 * does not cover a body that stalls. That follows neither a 308 nor a change of protocol, so
 * redirects are followed here.
 */
record Download(Duration timeout, Pause pause) {
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final int MOST_REDIRECTS = 20;
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

  /** Waits between two requests. */
  @FunctionalInterface
  interface Pause {
    void take(Duration length) throws InterruptedException;
  }

  /** An answer that another attempt would not change. */
  static final class Refusal extends IOException {
    Refusal(String message) {
      super(message);
    }
  }

  /** An answer that may change, though not before the time that the server asks for. */
  static final class Busy extends IOException {
    final Duration retryAfter;

    Busy(String message, Duration retryAfter) {
      super(message);
      this.retryAfter = retryAfter;
    }
  }

  /** The content at {@code url}, which has the checksum {@code sha256}. */
  byte[] get(URI url, String sha256) throws IOException, InterruptedException {
    URI address = url;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      HttpURLConnection connection = open(address);
      Duration wait;
      try {
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK
            || status == HttpURLConnection.HTTP_NOT_AUTHORITATIVE) {
          return content(connection, sha256);
        }
        String answer = "the server answered " + status;
        wait = waitAskedFor(connection, answer);
        if (!REDIRECTS.contains(status)) {
          boolean passing = status >= 500 || status == 408 || status == 429 || !wait.isZero();
          throw passing ? new Busy(answer, wait) : new Refusal(answer);
        }
        address = redirected(address, connection.getHeaderField("Location"));
      } finally {
        connection.disconnect();
      }
      if (!wait.isZero()) {
        pause.take(wait);
      }
    }
    throw new Refusal("it is redirected more than " + MOST_REDIRECTS + " times");
  }

  private HttpURLConnection open(URI address) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout((int) timeout.toMillis());
    connection.setReadTimeout((int) timeout.toMillis());
    connection.setRequestProperty("User-Agent", "stylotrim");
    connection.setRequestProperty("Accept", "*/*");
    connection.setRequestProperty("Accept-Encoding", "gzip");
    return connection;
  }

  /**
   * Where a Location leads. The checksum vouches for the content, so https may lead to http; but no
   * answer can lead to a local file or another protocol.
   */
  static URI redirected(URI from, @Nullable String location) throws Refusal {
    if (location == null || location.isBlank()) {
      throw new Refusal("the server redirects, but does not say where");
    }
    StringBuilder escaped = new StringBuilder();
    // Servers send spaces and UTF-8 unescaped, and headers arrive as Latin-1.
    for (byte b : location.strip().getBytes(ISO_8859_1)) {
      boolean plain = b > ' ' && b < 0x7F && "\"<>\\^`{|}".indexOf(b) < 0;
      escaped.append(plain ? Character.toString(b) : String.format(Locale.ROOT, "%%%02X", b));
    }
    String refusal = "it is redirected to " + Failures.quote(location) + ", no http address";
    try {
      // URI.resolve follows RFC 2396, which drops the file name before a bare query.
      String path = from.getRawPath().isEmpty() ? "/" : from.getRawPath();
      URI to =
          from.resolve(path).resolve(new URI((escaped.charAt(0) == '?' ? path : "") + escaped));
      if (Manifest.isHttp(to)) {
        return to;
      }
    } catch (URISyntaxException e) {
      throw new Refusal(refusal);
    }
    throw new Refusal(refusal);
  }

  /** Retry-After holds seconds or a date, which is set against the server's own clock. */
  private static Duration waitAskedFor(HttpURLConnection connection, String answer) throws Refusal {
    String value = Objects.toString(connection.getHeaderField("Retry-After"), "").strip();
    long now = connection.getHeaderFieldDate("Date", System.currentTimeMillis());
    Duration wait =
        value.matches("[0-9]+")
            ? Duration.ofSeconds(value.length() > 9 ? 999_999_999 : Long.parseLong(value))
            : Duration.ofMillis(Math.max(0, connection.getHeaderFieldDate("Retry-After", 0) - now));
    if (wait.compareTo(LONGEST_WAIT) > 0) {
      throw new Refusal(answer + " and asks for a wait of " + wait.toMinutes() + " minutes");
    }
    return wait;
  }

  private static byte[] content(HttpURLConnection connection, String sha256) throws IOException {
    byte[] sent = readAll(connection.getInputStream());
    long promised = connection.getContentLengthLong();
    if (sent.length < promised) {
      throw new IOException("it was cut short after " + sent.length + " of " + promised + " bytes");
    }
    // Some servers call a file that is gzip itself gzip-coded, so the bytes as sent may be right.
    if (Sha256.of(sent).equals(sha256)) {
      return sent;
    }
    byte[] content = decoded(sent, Objects.toString(connection.getContentEncoding(), ""));
    if (!Sha256.of(content).equals(sha256)) {
      throw new IOException("its checksum is not the one in the manifest");
    }
    return content;
  }

  /** Codings are listed in the order in which they were applied. */
  private static byte[] decoded(byte[] sent, String codings) throws IOException {
    String[] names = codings.toLowerCase(Locale.ROOT).split(",", -1);
    byte[] content = sent;
    for (int i = names.length - 1; i >= 0; i--) {
      InputStream in = new ByteArrayInputStream(content);
      content =
          switch (names[i].strip()) {
            case "", "identity" -> content;
            case "gzip", "x-gzip" -> readAll(new GZIPInputStream(in));
            case "deflate" -> readAll(new InflaterInputStream(in));
            default ->
                throw new Refusal("it is sent in the unknown coding " + Failures.quote(codings));
          };
    }
    return content;
  }

  private static byte[] readAll(InputStream stream) throws IOException {
    try (InputStream in = stream) {
      byte[] content = in.readNBytes((int) Limits.fileBytes());
      if (in.read() >= 0) {
        throw new Refusal("it is over the size limit for one file");
      }
      return content;
    } catch (Refusal | SocketTimeoutException e) {
      throw e;
    } catch (IOException e) {
      throw new IOException("it was cut short or damaged on the way: " + e.getMessage(), e);
    }
  }
}
