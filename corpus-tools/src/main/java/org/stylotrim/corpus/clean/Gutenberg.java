package org.stylotrim.corpus.clean;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stylotrim.corpus.text.MappedText;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.warning.Omission;
import org.stylotrim.corpus.warning.TextWarning;

/**
 * Removes Project Gutenberg's header, credits and licence: the small print of the 1990s as well as
 * the START and END lines since. Several books in one file each lose their own.
 */
final class Gutenberg {
  /** Cheap to search for; the pattern runs only where one of these follows one of the leads. */
  private static final List<String> CUES = List.of("Gutenberg", "GUTENBERG", "SMALL PRINT!");

  private static final List<String> LEADS = List.of(" OF ", "End of", "Ende ", "FULL", "*");

  private static final Pattern MARKER =
      Pattern.compile(
          "(?<start>(?:\\*{1,3} ?)?START OF TH(?:E|IS) (?:COPYRIGHTED )?PROJECT GUTENBERG"
              + "(?:[^*\\r\\n]{0,200}(?:\\r?\\n[^*\\r\\n]{1,200})?\\*{3}|[^\\r\\n]{0,200})"
              + "|\\*END[* ]THE SMALL PRINT![^\\r\\n]{0,80}|\\*SMALL PRINT![^\\r\\n]{0,80}\\*END\\*)"
              + "|(?:\\*{1,3} ?)?(?:END OF|End of) (?i:th(?:e|is) )?(?:COPYRIGHTED )?"
              + "(?i:Project\\sGutenberg)"
              + "|Ende diese[sr] Proje[ck]t Gutenberg|THE FULL PROJECT GUTENBERG\\S{0,3} LICENSE");

  private static final Pattern MENTION = Pattern.compile("(?i)gutenberg|e-?text|ebook|small print");

  private static final Pattern CREDIT =
      Pattern.compile(
          "(?is)^(?:(?:this )?(?:e-?text|e-?book|file) (?:was )?)?"
              + "(?:produced|prepared|transcribed|scanned|proofread|digitized) (?:by|from)\\b"
              + "|project\\s+gutenberg|distributed\\s+proofread|\\bhttps?://");

  private static final Pattern PARAGRAPH_BREAK = Pattern.compile("(?>\\r\\n?|\\n)\\h*[\\r\\n]\\s*");

  /** Boilerplate names the project or its books more often than once in this many characters. */
  private static final int LONGEST_SILENCE = 6000;

  private static final int LONGEST_CREDIT = 700;

  private record Marker(int from, int to, boolean startsBook) {}

  private final String text;
  private final MappedText.Editor editor;
  private final Notes notes;
  private int removed;

  private Gutenberg(MappedText source, Notes notes) {
    this.text = source.text();
    this.editor = source.edit();
    this.notes = notes;
  }

  static MappedText strip(MappedText source, Notes notes) {
    List<Marker> markers = markers(source.text());
    return markers.isEmpty() ? source : new Gutenberg(source, notes).strip(markers);
  }

  private MappedText strip(List<Marker> markers) {
    int boilerplate = markers.get(0).startsBook() ? 0 : -1;
    for (Marker marker : markers) {
      if (marker.from() < editor.position()) {
        continue;
      }
      if (marker.startsBook()) {
        remove(boilerplate < 0 ? marker.from() : boilerplate, afterCredits(marker.to()));
        boilerplate = -1;
      } else if (boilerplate < 0) {
        boilerplate = marker.from();
      }
    }
    if (boilerplate >= 0) {
      remove(boilerplate, text.length());
    }
    notes.leftOut(Omission.BOILERPLATE, removed);
    if (2L * removed > text.length()) {
      notes.warn(new TextWarning.MostlyBoilerplate((int) (100L * removed / text.length())));
    }
    return editor.finish();
  }

  private static List<Marker> markers(String text) {
    List<Marker> markers = new ArrayList<>();
    for (String cue : CUES) {
      for (int at = text.indexOf(cue); at >= 0; at = text.indexOf(cue, at + cue.length())) {
        String lead = text.substring(Math.max(0, at - 40), at);
        if (LEADS.stream().noneMatch(lead::contains)) {
          continue;
        }
        Matcher marker =
            MARKER.matcher(text).region(Math.max(0, at - 50), Math.min(text.length(), at + 450));
        while (marker.find() && marker.start() <= at) {
          if (marker.end() > at && (marker.group("start") != null || isSetApart(text, marker))) {
            markers.add(new Marker(marker.start(), marker.end(), marker.group("start") != null));
          }
        }
      }
    }
    markers.sort(Comparator.comparingInt(Marker::from));
    return markers;
  }

  /** Tells a closing line from the same words inside a sentence. */
  private static boolean isSetApart(String text, Matcher marker) {
    int before = marker.start() - 1;
    while (before >= 0 && text.charAt(before) == ' ') {
      before--;
    }
    return before < 0 || marker.group().startsWith("*") || !Character.isLetter(text.charAt(before));
  }

  private int afterCredits(int from) {
    int end = from;
    Matcher gap = PARAGRAPH_BREAK.matcher(text);
    while (true) {
      int start = end;
      while (start < text.length() && text.charAt(start) <= ' ') {
        start++;
      }
      gap.region(start, Math.min(text.length(), start + LONGEST_CREDIT));
      if (!gap.find()) {
        return end;
      }
      String paragraph = text.substring(start, gap.start());
      if (!CREDIT.matcher(paragraph).find() || MARKER.matcher(paragraph).find()) {
        return end;
      }
      end = gap.start();
    }
  }

  /** Removes a stretch, but for long passages that do not read like boilerplate. */
  private void remove(int from, int to) {
    Matcher mention = MENTION.matcher(text).region(from, to);
    int cut = from;
    int quietSince = from;
    boolean more = true;
    while (more) {
      more = mention.find();
      int quietUntil = more ? mention.start() : to;
      if (quietUntil - quietSince > LONGEST_SILENCE) {
        int keepFrom = quietSince == from ? from : lineEnd(quietSince);
        delete(cut, keepFrom);
        cut = more ? Math.max(lineStart(quietUntil), keepFrom) : to;
        notes.warn(new TextWarning.KeptOutsideMarkers());
      }
      quietSince = more ? mention.end() : to;
    }
    delete(cut, to);
  }

  private int lineEnd(int at) {
    int end = at;
    while (end < at + 200 && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private int lineStart(int at) {
    int start = at;
    while (start > at - 200 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
      start--;
    }
    return start;
  }

  private void delete(int from, int to) {
    if (from < to) {
      editor.replace(from, to, "\n\n");
      removed += to - from;
    }
  }
}
