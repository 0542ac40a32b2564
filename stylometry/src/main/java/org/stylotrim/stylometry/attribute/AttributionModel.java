package org.stylotrim.stylometry.attribute;

import java.util.List;
import java.util.Map;
import org.stylotrim.result.Provenance;
import org.stylotrim.stylometry.attribute.learn.FittedAuthors;

/**
 * All that attribution needs of the known texts.
 *
 * @param inputs the files from which it was learnt
 * @param versions of the programs that learnt it
 */
public record AttributionModel(
    Counting counting,
    FittedAuthors fitted,
    List<Provenance.Input> inputs,
    Map<String, String> versions) {}
