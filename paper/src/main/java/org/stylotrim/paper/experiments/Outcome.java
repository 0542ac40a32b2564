package org.stylotrim.paper.experiments;

import java.util.List;
import java.util.Map;

/**
 * What an experiment found.
 *
 * @param notes sentences on the set-up and on how to read the tables
 * @param plots SVG documents by file name
 */
public record Outcome(List<String> notes, List<Table> tables, Map<String, String> plots) {}
