package org.stylotrim.corpus.format.tei;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.warning.Omission;

/** What TEI's elements are to a reader of the running text. */
final class TeiElements {
  private static final Map<String, Omission> NOT_TEXT = new HashMap<>();

  static {
    leaveOut(
        Omission.METADATA, "facsimile standOff listPerson listPlace listWit listOrg listEvent");
    // These and "binary" are FictionBook's.
    leaveOut(Omission.METADATA, "title-info src-title-info document-info publish-info custom-info");
    leaveOut(
        Omission.ANNOTATION,
        "rt rp fs fvLib fLib interp interpGrp spanGrp linkGrp index certainty precision respons metamark");
    leaveOut(Omission.NOTES, "note noteGrp");
    leaveOut(Omission.RUNNING_HEADS, "fw");
    leaveOut(Omission.CAPTIONS, "figure figDesc formula notatedMusic");
    leaveOut(Omission.ATTACHMENTS, "binaryObject binary");
    leaveOut(Omission.VARIANTS, "del surplus wit witDetail listApp");
    leaveOut(Omission.FRONT_AND_BACK_MATTER, "castList");
  }

  /** An editor's or transcriber's descriptions. Other XML may use these names for its text. */
  private static final Set<String> DESCRIPTIONS = Set.of("desc", "incident", "kinesic", "vocal");

  /** With {@code stage}, the class model.stageLike. */
  private static final Set<String> DIRECTIONS = words("camera caption move sound tech view");

  private static final Set<String> BLOCKS =
      words(
          "p ab head div lg sp speaker item label cell body front back note opener closer salute signed dateline byline trailer epigraph argument postscript u par para paragraph chapter zone castItem");

  /** These hold only alternatives, so that the white space in them is none of the text's. */
  private static final Set<String> GROUPS = Set.of("choice", "subst", "app", "rdgGrp", "ruby");

  private static final Pattern INLINE_IN_OTHER_XML =
      Pattern.compile("i|b|u|em|hi|emph|span|strong|sup|sub|emphasis|formatting|charParams");
  private static final Pattern OF_LETTERS = Pattern.compile("(?i)char|letter");
  private static final Pattern OF_WORDS =
      Pattern.compile(
          "(?i)word|line|page|lea[fv]|para|span|verse|sentence|chunk|sampl|editorial|foreign|omit|duplicat|irrelevant|deleted|cancel");

  private TeiElements() {}

  /** Why an element of this name is not text, or null if it is. */
  static @Nullable Omission omission(String name, boolean tei) {
    return tei && DESCRIPTIONS.contains(name) ? Omission.ANNOTATION : NOT_TEXT.get(name);
  }

  static boolean isDirection(String name) {
    return DIRECTIONS.contains(name);
  }

  static boolean isBlock(String name) {
    return BLOCKS.contains(name) || (name.startsWith("div") && name.length() == 4);
  }

  static boolean isGroup(@Nullable String name) {
    return name != null && GROUPS.contains(name);
  }

  static boolean isInlineInOtherXml(String name) {
    return INLINE_IN_OTHER_XML.matcher(name).matches();
  }

  /** Whether a gap may be part of a word, and does not stand for whole words. */
  static boolean mayLackLetters(Xml.Element gap) {
    String size = String.join(" ", gap.attribute("unit"), gap.attribute("extent"));
    return OF_LETTERS.matcher(size).find()
        || !OF_WORDS.matcher(size + " " + gap.attribute("reason")).find();
  }

  private static void leaveOut(Omission why, String names) {
    words(names).forEach(name -> NOT_TEXT.put(name, why));
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }
}
