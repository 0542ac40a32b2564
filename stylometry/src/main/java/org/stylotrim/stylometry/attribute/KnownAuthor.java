package org.stylotrim.stylometry.attribute;

import java.util.List;
import org.stylotrim.stylometry.attribute.profile.ProfiledText;

/**
 * An author and their texts.
 *
 * @param foil whether a text that this author leads counts as by none of the candidates
 */
record KnownAuthor(String label, boolean foil, List<ProfiledText> texts) {}
