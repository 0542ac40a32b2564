package org.stylotrim.stylometry.cluster.grouping;

/**
 * Every number on which the grouping of sources rests. The components are fitted by {@code
 * benchmarks/run calibrate}, and each array follows the order of the terms that it weighs. The
 * static fields are conventions. docs/methods.md gives the formulas.
 *
 * @param typical of the median corpus: the median gap to the nearest source, in grammar and in
 *     vocabulary, and the mean log dispersion
 * @param pair weighs {@link SourcePanel#pairTerms}
 * @param cut weighs {@link TreeCuts#terms}
 * @param oneAuthor weighs {@link Authorship#terms}, for one author against several
 * @param allDifferent weighs the same, for as many authors as sources against several
 * @param strangerAmongSeveral weighs {@link SourceTerms#strangerAmongSeveral}
 * @param strangerBesideOne weighs {@link SourceTerms#strangerBesideOne}
 * @param member weighs {@link SourceTerms#member}
 */
record Constants(
    double[] typical,
    double[] pair,
    double[] cut,
    double[] oneAuthor,
    double[] allDifferent,
    double[] strangerAmongSeveral,
    double[] strangerBesideOne,
    double[] member) {
  static final Constants FITTED =
      new Constants(
          new double[] {-2.296, -1.558, 0.3182}, // typical
          new double[] {-2.908, 0.9496, 4.044}, // pair
          new double[] {13.14, 1.797, 2.871, -30.36, 0.5867, 6.699}, // cut
          new double[] {1.631, -4.501, -4.748, -2.633, -0.8731, -0.3326, 3.99, 5.085}, // oneAuthor
          new double[] {3.764, -12.82, -2.128, -2.925, -1.412, 2.003, 2.207, 5.883}, // allDifferent
          new double[] {
            -0.04102, -10.14, 1.175, 1.132, 0.6596, 0.4148, -0.6954
          }, // strangerAmongSeveral
          new double[] {-1.297, 3.669, 1.538}, // strangerBesideOne
          new double[] {-1.162, 0.5593, -0.7786, -1.214, 0.7794, 0.84, 2.033, 0.3554}); // member

  /** A source is a stranger above this probability. Below a half: a false ascription costs more. */
  static final double STRANGER = 0.25;

  /** Below this a verdict is doubtful. Of those above it, 95 % were right in unseen corpora. */
  static final double SURE = 0.86;

  /**
   * The number of groups is weak where its chance, or the mean one of its verdicts, is below this.
   */
  static final double FIRM = 0.7;

  /**
   * What agreeing with the best cut is worth, since that cut may be wrong where its kind is right.
   */
  static final double TRUST_IN_CUT = 0.7;

  /** "One author" means that one wrote this share of the sources, and no other wrote two. */
  static final double MAIN_SHARE = 0.7;

  /** Strangers are outliers among so many groups or fewer, if they are this share or less. */
  static final int FEW_AUTHORS = 8;

  static final double FEW_STRANGERS = 1 / 3.0;

  /** Texts are of another kind where common words' rates differ with this relative variance. */
  static final double OTHER_KIND = 1;
}
