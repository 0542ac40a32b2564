package org.stylotrim.stylometry.attribute;

import java.util.List;
import org.stylotrim.stylometry.attribute.learn.KnownAuthor;
import org.stylotrim.stylometry.data.TextInput;

/**
 * The known and the disputed texts of a study.
 *
 * @param passageLength the length into which the known texts are cut
 */
record AttributionInput(
    Counting counting, int passageLength, List<KnownAuthor> authors, List<DisputedText> disputed) {
  static AttributionInput read(TextInput known, AttributionTask task) {
    return known.isTable() ? KnownTable.read(known, task) : KnownTexts.read(known, task);
  }
}
