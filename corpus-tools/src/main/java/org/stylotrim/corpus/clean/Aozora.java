package org.stylotrim.corpus.clean;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stylotrim.corpus.text.MappedText;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.Omission;

/**
 * Removes the marks of Aozora Bunko: ruby readings in {@code 《》} and the {@code ｜} before their
 * base, notes in {@code ［＃］}, the legend that explains them, and the colophon.
 */
final class Aozora {
  private static final Pattern LEGEND =
      Pattern.compile("(?s)-{10,100}+\\s*+[【［]テキスト中に現れる記号について[】］].{0,5000}?-{10,}+");

  /** It ends with the archive's own sentence, or else with the file or two blank lines. */
  private static final Pattern COLOPHON =
      Pattern.compile(
          "(?ms)^[ 　]?底本[：:](?:.{0,4000}?青空文庫作成ファイル[：:]\\s*+[^\\r\\n]*+|.{0,4000}?(?:\\z|(?:\\r?\\n){3}))");

  /** A note may quote a character that needs a note of its own. */
  private static final String NOTE = "※?［＃(?:[^［］\\r\\n]++|［[^［］\\r\\n]*+］){0,20}+］";

  private static final Pattern MARK =
      Pattern.compile(NOTE + "|《[^《》\\r\\n]{1,100}+》|｜(?=[^｜《\\r\\n]{1,100}+《)|／″?＼");

  /** Kana after kanji. Chinese has the same brackets around titles, but no kana. */
  private static final Pattern RUBY =
      Pattern.compile("[\\p{IsHan}々]《[\\p{IsHiragana}\\p{IsKatakana}ー]{1,30}+》");

  private static final Pattern CODE_POINT = Pattern.compile("U\\+(\\p{XDigit}{4,5})");
  private static final Pattern JIS_PLACE = Pattern.compile("(?<![\\d-])1-(\\d{1,2})-(\\d{1,2})");
  private static final String JIS_X_0213 = "x-SJIS_0213";

  private Aozora() {}

  static MappedText clear(MappedText source, Notes notes) {
    String raw = source.text();
    if (!raw.contains("［＃")
        && !raw.contains("底本：")
        && !(raw.contains("《") && RUBY.matcher(raw).find())) {
      return source;
    }
    // Chinese editors name their base text with the same word.
    if (raw.chars().noneMatch(c -> c >= 'ぁ' && c <= 'ヶ')) {
      return source;
    }
    MappedText text = remove(remove(source, LEGEND, notes), COLOPHON, notes);
    MappedText.Editor editor = text.edit();
    Matcher mark = MARK.matcher(text.text());
    while (mark.find()) {
      String found = mark.group();
      if (found.startsWith("／")) {
        editor.replace(mark.start(), mark.end(), found.length() == 2 ? "〳〵" : "〴〵");
      } else {
        notes.leftOut(Omission.ANNOTATION, found);
        editor.replace(mark.start(), mark.end(), found.startsWith("※") ? rareCharacter(found) : "");
      }
    }
    return editor.finish();
  }

  private static MappedText remove(MappedText source, Pattern pattern, Notes notes) {
    MappedText.Editor editor = source.edit();
    Matcher found = pattern.matcher(source.text());
    while (found.find()) {
      notes.leftOut(Omission.BOILERPLATE, found.group());
      editor.replace(found.start(), found.end(), "\n\n");
    }
    return editor.finish();
  }

  /** The character that a note gives by its code, or else a mark that is no letter. */
  private static String rareCharacter(String note) {
    Matcher unicode = CODE_POINT.matcher(note);
    if (unicode.find()) {
      int codePoint = Integer.parseInt(unicode.group(1), 16);
      return Character.isLetter(codePoint) ? Character.toString(codePoint) : "※";
    }
    Matcher place = JIS_PLACE.matcher(note);
    if (!place.find() || !Charset.isSupported(JIS_X_0213)) {
      return "※";
    }
    // Row and cell of the first plane of JIS X 0213, as the two bytes of Shift JIS.
    int row = Integer.parseInt(place.group(1));
    int cell = Integer.parseInt(place.group(2));
    int first = (row + (row <= 62 ? 257 : 385)) / 2;
    int second = cell + (row % 2 == 0 ? 158 : cell < 64 ? 63 : 64);
    String decoded =
        new String(new byte[] {(byte) first, (byte) second}, Charset.forName(JIS_X_0213));
    return decoded.indexOf(0xFFFD) < 0 ? decoded : "※";
  }
}
