package org.stylotrim.cli;

import java.util.Locale;
import org.stylotrim.corpus.support.Setting;

/** How the command line spells each setting. */
final class OptionNames {
  private OptionNames() {}

  static String of(Setting setting) {
    return switch (setting) {
      case K -> "-k";
      case PAPER_RECIPE -> "--recipe paper";
      case UNIFORM_SEEDING -> "--seeding uniform";
      case TEI_ELEMENTS -> "--tei";
      case PARTS_OF_SPEECH -> "--pos";
      case STOP_WORDS -> "--stoplist";
      case WORD_LIST -> "--wordlist";
      case CANDIDATES -> "--candidate";
      case OUTPUT_FILE -> "-o";
      case OUTPUT_FOLDER -> "--out";
      default -> "--" + setting.name().toLowerCase(Locale.ROOT).replace('_', '-');
    };
  }
}
