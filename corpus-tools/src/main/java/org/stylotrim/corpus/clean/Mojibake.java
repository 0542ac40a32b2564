package org.stylotrim.corpus.clean;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stylotrim.corpus.decode.Decoding;
import org.stylotrim.corpus.text.MappedText;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.TextWarning;

/** Mends UTF-8 that some program read as Windows-1252 and saved again, as in "donâ€™t". */
final class Mojibake {
  /** The characters that UTF-8's continuation bytes, from 0x80 on, turn into. */
  private static final String FOLLOWERS =
      IntStream.range(0x80, 0xC0)
          .mapToObj(b -> String.valueOf(Decoding.windows1252(b)))
          .collect(Collectors.joining());

  private static final String FOLLOWER = "[\\x80-\\x9f" + FOLLOWERS + "]";
  private static final Pattern SEQUENCE =
      Pattern.compile("[Â-ß]" + FOLLOWER + "|[à-ï]" + FOLLOWER + "{2}");

  /** Sequences that no language has. */
  private static final Pattern PROOF =
      Pattern.compile(
          "â[€\\x80]" + FOLLOWER + "|(?<=\\p{Ll})Ã" + FOLLOWER + "|(?:[ÐÑÎÏ]" + FOLLOWER + "){3}");

  private Mojibake() {}

  static MappedText mend(MappedText source, Notes notes) {
    String text = source.text();
    if (!isGarbled(text)) {
      return source;
    }
    MappedText.Editor editor = source.edit();
    Matcher sequence = SEQUENCE.matcher(text);
    while (sequence.find()) {
      String garbled = sequence.group();
      byte[] bytes = new byte[garbled.length()];
      for (int i = 0; i < bytes.length; i++) {
        int follower = FOLLOWERS.indexOf(garbled.charAt(i));
        bytes[i] = (byte) (follower < 0 ? garbled.charAt(i) : 0x80 + follower);
      }
      String mended = new String(bytes, UTF_8);
      if (editor.position() == 0) {
        notes.warn(new TextWarning.MendedMojibake(garbled, mended));
      }
      editor.replace(sequence.start(), sequence.end(), mended);
    }
    return editor.finish();
  }

  private static boolean isGarbled(String text) {
    Matcher proof = PROOF.matcher(text).useTransparentBounds(true);
    for (char lead : "âÃÐÎ".toCharArray()) {
      for (int at = text.indexOf(lead); at >= 0; at = text.indexOf(lead, at + 1)) {
        if (proof.region(at, text.length()).lookingAt()) {
          return true;
        }
      }
    }
    return false;
  }
}
