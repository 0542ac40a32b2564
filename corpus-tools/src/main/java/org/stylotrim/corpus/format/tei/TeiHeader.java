package org.stylotrim.corpus.format.tei;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stylotrim.corpus.container.Xml;
import org.stylotrim.corpus.io.FileNames;

/** The author and the title in a header's title statement. */
final class TeiHeader implements Xml.Handler {
  private static final List<String> TITLE_STATEMENT = List.of("teiHeader", "fileDesc", "titleStmt");
  private static final Set<String> NO_NAME =
      Set.of("idno", "note", "date", "birth", "death", "affiliation", "email", "roleName");

  /** Dates and remarks, as in "Lyall, Edna [pseud.] (1857-1903)." */
  private static final Pattern REMARK =
      Pattern.compile("\\([^()]*+\\)|\\[[^\\[\\]]*+\\]|,? ?(?:\\b(?:b|d|fl|ca)\\. ?)?\\d{3,4}.*");

  private static final Pattern NOBODY =
      Pattern.compile(
          "(?i)(?:anon\\p{L}*|an[oó]nim[oa]|unknown|unbekannt|inconnu|unattributed|n/a)\\.?");
  private static final int LONGEST = 200;

  private final List<String> path = new ArrayList<>();
  private final Set<String> authors = new LinkedHashSet<>();
  private final StringBuilder whole = new StringBuilder();
  private final StringBuilder surname = new StringBuilder();
  private final StringBuilder forenames = new StringBuilder();
  private boolean nameEnded;
  private String title = "";

  /** As "Surname, Forename" where the header tells them apart; "" if it names nobody. */
  String author() {
    return String.join(" & ", authors);
  }

  String title() {
    return title;
  }

  @Override
  public boolean start(Xml.Element element) {
    path.add(element.name());
    if (path.size() == TITLE_STATEMENT.size() + 1) {
      Stream.of(whole, surname, forenames).forEach(part -> part.setLength(0));
      nameEnded = false;
    }
    return true;
  }

  @Override
  public void text(String text) {
    if (isIn("title")
        || (isIn("author") && !nameEnded && path.stream().noneMatch(NO_NAME::contains))) {
      whole.append(text);
      if (path.contains("surname")) {
        surname.append(' ').append(text);
      } else if (path.contains("forename")) {
        forenames.append(' ').append(text);
      }
    }
  }

  @Override
  public void end(String name) {
    if (path.size() == TITLE_STATEMENT.size() + 1 && isIn("author")) {
      String author =
          tidy(REMARK
                  .matcher(tidy(surname.isEmpty() ? whole : tidy(surname) + "," + forenames))
                  .replaceAll(""))
              .replaceFirst("[ ,]+\\.?$|(?<=\\p{L}{3})\\.$", "");
      if (!author.isEmpty() && !NOBODY.matcher(author).matches()) {
        authors.add(author);
      }
    } else if (path.size() == TITLE_STATEMENT.size() + 1 && isIn("title") && title.isEmpty()) {
      title = tidy(whole);
    }
    // Further names are the same person's in other languages.
    nameEnded |= name.equals("persName");
    path.remove(path.size() - 1);
  }

  private boolean isIn(String element) {
    int depth = TITLE_STATEMENT.size();
    return path.size() > depth
        && path.get(depth).equals(element)
        && path.subList(0, depth).equals(TITLE_STATEMENT);
  }

  private static String tidy(CharSequence text) {
    String spaced = text.toString().replaceAll("[\\s\\h]+", " ").strip();
    return FileNames.compose(spaced.substring(0, Math.min(spaced.length(), LONGEST)));
  }
}
