package org.stylotrim.corpus.format.mail;

import java.util.List;
import java.util.regex.Pattern;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.Omission;

/** Parts the sender's own words from what a message quotes or forwards, and from its signature. */
final class Replies {
  /** All below such a line is another message. */
  private static final Pattern EARLIER_MESSAGE =
      Pattern.compile(
          "(?i)-{2,}+ ?(?:original message|forwarded (?:message|by)|ursprüngliche nachricht|original-nachricht|weitergeleitete nachricht|message d.origine|message transféré|mensaje original|messaggio originale|mensagem original|oorspronkelijk bericht).*|begin forwarded message:");

  private static final Pattern FROM = Pattern.compile("(?i)\\*?(?:from|von|de|da|van|от) ?:.*");
  private static final Pattern NEXT_FIELD =
      Pattern.compile(
          "(?i)\\*?(?:sent|date|to|subject|gesendet|datum|an|envoyé|à|enviado(?: el)?|para|inviato|verzonden|отправлено|кому) ?:.*");

  /** "On 3 May, Ames wrote:" in any language has a verb of writing, a time or an address. */
  private static final Pattern ATTRIBUTION =
      Pattern.compile(
          "(?i).*(?:wrote|writes|said|says|schrieb|écrit|escribió|escreveu|scritto|schreef|skrev|napisał|писал|пишет|\\d:\\d\\d|\\w@\\w).*[:：]");

  private static final Pattern ATTRIBUTION_START =
      Pattern.compile("(?:On|Am|Le|El|Em|Il|Op|Den|In article) .*[\\d@].*");

  /** Some programs put the initials or the name of the quoted before the mark. */
  private static final Pattern QUOTED = Pattern.compile(">|\\p{Lu}\\p{L}{0,15}+>+(?: |$)");

  private static final Pattern DEVICE =
      Pattern.compile("Sent from my [\\w ]{1,30}|Get Outlook for \\w+");

  /** No line that the patterns mean is longer. */
  private static final int LONGEST_LINE = 300;

  private Replies() {}

  static String ownWords(String body, Notes notes) {
    List<String> lines = body.lines().toList();
    List<String> bare =
        lines.stream()
            .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)).strip())
            .toList();
    StringBuilder own = new StringBuilder();
    Omission rest = null;
    for (int i = 0; i < lines.size(); i++) {
      String line = bare.get(i);
      if (!line.isEmpty() && startsEarlierMessage(bare, i)) {
        rest = Omission.QUOTED_MAIL;
      } else if (rest == null && startsFooter(bare, i)) {
        rest = Omission.SIGNATURES;
      }
      Omission why =
          QUOTED.matcher(line).lookingAt() || introducesQuotation(bare, i)
              ? Omission.QUOTED_MAIL
              : DEVICE.matcher(line).matches() ? Omission.SIGNATURES : rest;
      if (why == null) {
        own.append(lines.get(i));
      } else {
        notes.leftOut(why, lines.get(i));
      }
      own.append('\n');
    }
    return own.toString();
  }

  private static boolean startsEarlierMessage(List<String> lines, int at) {
    String line = lines.get(at);
    return EARLIER_MESSAGE.matcher(line).matches()
        || (FROM.matcher(line).matches() && NEXT_FIELD.matcher(nextFilled(lines, at)).matches())
        || startsNotesHeader(lines, at)
        || (isAttribution(line)
            && ATTRIBUTION_START.matcher(line).matches()
            && line.contains("@")
            && !nextFilled(lines, at).startsWith(">"));
  }

  /** Lotus Notes writes the sender and the time, on one line or two, above "To:" and "cc:". */
  private static boolean startsNotesHeader(List<String> lines, int at) {
    for (int to = at + 1; to <= at + 2 && to + 1 < lines.size(); to++) {
      if (lines.get(to).startsWith("To:") && lines.get(to + 1).startsWith("cc:")) {
        return true;
      }
    }
    return false;
  }

  /** A signature, or what the server of a list adds. */
  private static boolean startsFooter(List<String> lines, int at) {
    String line = lines.get(at);
    return line.equals("--")
        || line.matches("-++ next part -++")
        || (line.matches("_{20,}+") && nextFilled(lines, at).contains("mailing list"));
  }

  private static boolean introducesQuotation(List<String> lines, int at) {
    String line = lines.get(at);
    if (isAttribution(line)) {
      return nextFilled(lines, at).startsWith(">");
    }
    // A long attribution is wrapped.
    return at + 1 < lines.size()
        && ATTRIBUTION_START.matcher(line).matches()
        && isAttribution(lines.get(at + 1))
        && !ATTRIBUTION_START.matcher(lines.get(at + 1)).matches()
        && nextFilled(lines, at + 1).startsWith(">");
  }

  private static boolean isAttribution(String line) {
    return (line.endsWith(":") || line.endsWith("：")) && ATTRIBUTION.matcher(line).matches();
  }

  private static String nextFilled(List<String> lines, int at) {
    return lines.subList(at + 1, lines.size()).stream()
        .filter(line -> !line.isEmpty())
        .findFirst()
        .orElse("");
  }
}
