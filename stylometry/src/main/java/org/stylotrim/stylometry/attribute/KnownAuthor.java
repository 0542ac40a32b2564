package org.stylotrim.stylometry.attribute;

import java.util.List;

/**
 * An author and their texts.
 *
 * @param foil whether a text that this author leads counts as by none of the candidates
 */
record KnownAuthor(String label, boolean foil, List<Text> texts) {}
