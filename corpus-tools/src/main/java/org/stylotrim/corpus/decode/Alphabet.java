package org.stylotrim.corpus.decode;

import java.util.List;
import java.util.Map;

/**
 * The letters beyond ASCII that a language uses.
 *
 * @param languages the ISO 639-1 codes of those that share it
 * @param letters commonest first
 */
record Alphabet(List<String> languages, String letters) {
  /** English and Latin have only loans and names, so any of them may be frequent or absent. */
  private static final Alphabet LOANS = new Alphabet("en la", "éèæêàëïôâçœöüñäîûáóíúùòìãåø");

  static final List<Alphabet> ALL =
      List.of(
          LOANS,
          new Alphabet("fr", "éàèêçôâîùûœëï"),
          new Alphabet("de", "üäößéèà"),
          new Alphabet("nl", "ëéïóèöüá"),
          new Alphabet("es", "íáóéñúü"),
          new Alphabet("pt", "ãáçéíóêàõúâôè"),
          new Alphabet("it", "èàùòìé"),
          new Alphabet("ca", "éàóèíòçúïü"),
          new Alphabet("ga", "áíéúó"),
          new Alphabet("cy", "âôêîûï"),
          new Alphabet("sv fi", "äöåé"),
          new Alphabet("da no", "åøæé"),
          new Alphabet("is", "ðáíþóæöéúý"),
          new Alphabet("et", "äõüöšž"),
          new Alphabet("pl", "łężąóśćńź"),
          new Alphabet("cs", "íáěéžřýčšůňťúďó"),
          new Alphabet("sk", "áíýčžéšľúťôňóäďĺŕ"),
          new Alphabet("hu", "éáöóőüíúű"),
          new Alphabet("hr sl", "čšžćđ"),
          new Alphabet("ro", "ăîşţâ"),
          new Alphabet("tr", "ıüşçğöİâî"),
          new Alphabet("lt", "ėšųįžąūčę"),
          new Alphabet("lv", "āēīšūņļžķčģ"),
          new Alphabet("ru", "оеаинтслвркмдпуяыьгзбчйхжшюцщэфёъ"),
          new Alphabet("uk", "оаниівтерсклудмпязьбгчйхжшцюїєщфґ"),
          new Alphabet("be", "аынірсткелвдяупмзоцўчбьгшхйэжюёф"),
          new Alphabet("bg", "аоеитнрсвклдпмзъягубчцжщхшйфюь"),
          new Alphabet("sr", "аиоенсртјудвмклпгзбшчцњћхжљђфџѓќѕ"),
          new Alphabet("el", "αοτειναρσκπμυηλςίόάέδγήύωχθφώβξζψϊΐϋ"),
          new Alphabet("he", "יוהלארתמבשנעםדכחקפןסצגטזךףץ"),
          new Alphabet("ar fa", "اليمونرتبعهدفقةكأسحجإىصشخطذضزثغءئظآؤپچگکژ"));

  /** The log-probability of a letter that the language does not use. */
  private static final double FOREIGN = -10;

  /** The same, if Western languages borrow it from each other. */
  private static final double LOAN = -8;

  private Alphabet(String languages, String letters) {
    this(List.of(languages.split(" ", -1)), letters);
  }

  /**
   * The log-likelihood of these counts of lower-case letters. Frequencies fall off about
   * geometrically with rank, and a text may depart from them as a {@link PolyaUrn} allows.
   */
  double logLikelihood(Map<Character, Integer> counts) {
    double decay = (hasOnlyLoans() ? 4.5 : 3.0) / Math.max(letters.length(), 6);
    double first = Math.log(1 - Math.exp(-decay));
    PolyaUrn urn = new PolyaUrn(hasOnlyLoans() ? 3 : 40);
    double foreign = 0;
    for (Map.Entry<Character, Integer> letter : counts.entrySet()) {
      int rank = letters.indexOf(letter.getKey());
      double strange = LOANS.letters.indexOf(letter.getKey()) >= 0 ? LOAN : FOREIGN;
      urn.draw(rank < 0 ? strange : first - decay * rank, letter.getValue());
      // A foreign name recurs, but not as a language's own letter does.
      foreign -= rank < 0 ? letter.getValue() - 1 : 0;
    }
    return urn.logLikelihood() + foreign;
  }

  boolean hasOnlyLoans() {
    return languages.equals(LOANS.languages);
  }
}
