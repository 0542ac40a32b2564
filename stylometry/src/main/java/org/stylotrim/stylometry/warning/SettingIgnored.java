package org.stylotrim.stylometry.warning;

import org.stylotrim.corpus.support.Setting;
import org.stylotrim.corpus.support.Warning;

/** A setting that was given but could not take effect. */
public record SettingIgnored(Setting setting, Cause cause) implements Warning {
  /** Why it could not. */
  public enum Cause {
    /** It belongs to another kind of study. */
    OTHER_STUDY,
    ALREADY_COUNTED,
    FEATURES_ARE_NOT_WORDS,
    FEATURES_ARE_NOT_LEMMAS,
    NO_TABLE_OF_TEXTS,
    NO_TEI_FILE
  }
}
