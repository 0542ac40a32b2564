package org.stylotrim.corpus.format;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.stylotrim.corpus.text.ElementChoice;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.text.Prose;
import org.stylotrim.corpus.warning.Omission;

/** What is said in WebVTT, SubRip (SRT), SubViewer (SBV) and SubStation Alpha (SSA, ASS) files. */
final class SubtitleFormat implements Format {
  private static final String TIME = "(?:\\d{1,3}:)?\\d{1,2}:\\d{2}[.,]\\d{1,3}";
  private static final Pattern TIMING = Pattern.compile(TIME + "\\s*+(?:-->|,)\\s*+" + TIME);
  private static final Pattern FIRST_CUE = Pattern.compile("(?:\\d{1,6}\\s++)?" + TIMING.pattern());
  private static final Pattern SUBSTATION =
      Pattern.compile("(?i)(?:;.*+\\s++){0,50}+\\[(?:Script Info|Events)\\]");
  private static final Pattern REMARK = Pattern.compile("NOTE(?:\\s|$)");
  private static final Pattern RUBY = Pattern.compile("<rt>[^<]{0,200}+(?:</rt>)?");
  private static final Pattern STYLING =
      Pattern.compile(
          "</?(?:[ibucv]|font|lang|ruby)(?:[. ][^<>]{0,200}+)?>|<"
              + TIME
              + ">|\\{[^{}]{0,2000}+\\}");

  /** Between these two overrides the line holds the commands of a drawing. */
  private static final Pattern DRAWING =
      Pattern.compile("\\{[^{}]{0,500}\\\\p[1-9][^{}]{0,500}+\\}[^{]*+");

  private static final Pattern SOUND =
      Pattern.compile(
          "\\[[^\\[\\]]{0,100}+\\]|\\([\\p{Lu} ,'-]{3,100}+\\)|^\\([^()]{0,100}+\\)$|[♪♫]");
  private static final Pattern SPEAKER =
      Pattern.compile("(?<=^|^- |^-|^>> )\\p{Lu}[\\p{Lu} .'#\\d-]{1,30}+:(?= |$)");

  @Override
  public String name() {
    return "subtitles";
  }

  @Override
  public boolean recognises(FileContent file) {
    String head = file.head();
    return head.startsWith("WEBVTT")
        || FIRST_CUE.matcher(head).lookingAt()
        || SUBSTATION.matcher(head).lookingAt()
        || (file.extension().matches("vtt|srt|sbv") && TIMING.matcher(head).find());
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {

    List<String> lines = file.text().lines().map(String::strip).toList();
    Speech speech = new Speech(ElementChoice.of(file.options()), notes);
    if (SUBSTATION.matcher(file.head()).lookingAt()) {
      readEvents(lines, speech, notes);
    } else {
      readCues(lines, speech, notes);
    }
    return List.of(Extracted.marked(speech.prose.toString()));
  }

  /** A cue's text runs from its times to the next blank line. */
  private static void readCues(List<String> lines, Speech speech, Notes notes) {
    boolean inCue = false;
    int inThisCue = 0;
    String previous = "";
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String next = i + 1 < lines.size() ? lines.get(i + 1) : "";
      boolean beforeTimes = TIMING.matcher(next).lookingAt();
      if (TIMING.matcher(line).lookingAt()) {
        notes.leftOut(Omission.METADATA, line);
        inCue = true;
        inThisCue = 0;
      } else if (line.isEmpty()) {
        // Automatic captions put a line of one space before the text.
        inCue &=
            inThisCue == 0
                && !REMARK.matcher(next).lookingAt()
                && !(i + 2 < lines.size() && TIMING.matcher(lines.get(i + 2)).lookingAt());
      } else if (!inCue || (beforeTimes && line.chars().allMatch(Character::isDigit))) {
        notes.leftOut(Omission.METADATA, line);
      } else {
        String said = speech.unstyled(line);
        // Rolling captions show each line again, above the next or alone.
        boolean rolled =
            inThisCue++ == 0 && said.equals(previous) && (speech.timesWords || !next.isEmpty());
        if (rolled) {
          notes.leftOut(Omission.METADATA, said);
        } else {
          speech.add(said);
        }
        previous = said;
      }
    }
  }

  private static void readEvents(List<String> lines, Speech speech, Notes notes) {
    int fields = 10;
    Set<String> shown = new HashSet<>();
    for (String line : lines) {
      if (line.startsWith("Format:") && line.endsWith("Text")) {
        fields = line.split(",", -1).length;
      }
      String[] cells = line.split(",", fields);
      if (!line.startsWith("Dialogue:") || cells.length < Math.max(4, fields)) {
        notes.leftOut(Omission.METADATA, line);
        continue;
      }
      String text = cells[fields - 1];
      String said = speech.unstyled(DRAWING.matcher(text).replaceAll("")).replace("\\h", " ");
      // Effects draw one line several times, in layers.
      boolean first = shown.add(cells[1] + cells[2] + said);
      notes.leftOut(Omission.METADATA, line.length() - text.length() + (first ? 0 : said.length()));
      if (first) {
        Arrays.stream(said.split("\\\\[Nn]", -1)).forEach(speech::add);
      }
    }
  }

  private static final class Speech {
    private final Prose prose = new Prose();
    private final ElementChoice choice;
    private final Notes notes;

    /** Whether single words have times, as in automatic captions. */
    private boolean timesWords;

    Speech(ElementChoice choice, Notes notes) {
      this.choice = choice;
      this.notes = notes;
    }

    String unstyled(String line) {
      timesWords |= line.contains("><c>");
      String said = STYLING.matcher(RUBY.matcher(line).replaceAll("")).replaceAll("");
      notes.leftOut(Omission.STRAY_MARKUP, line.length() - said.length());
      return said.replace('\u00a0', ' ').strip();
    }

    void add(String line) {
      String said =
          choice.readsStageDirections() ? line : without(SOUND, Omission.STAGE_DIRECTIONS, line);
      prose.append(
          choice.readsSpeakers() ? said : without(SPEAKER, Omission.SPEAKERS, said.strip()));
      prose.line();
    }

    private String without(Pattern unspoken, Omission why, String line) {
      return unspoken
          .matcher(line)
          .replaceAll(
              found -> {
                choice.leftOutOfPlay(why, found.group(), notes);
                return " ";
              });
    }
  }
}
