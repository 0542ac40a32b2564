package org.stylotrim.paper.experiments;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/**
 * A table of an experiment. Cells are numbers, or words of our own that hold no quotation mark.
 *
 * @param name the stem of its CSV file
 * @param title what it shows; empty for a table of details, which is saved but not printed
 */
public record Table(String name, String title, List<String> columns, List<List<Object>> rows) {
  static BigDecimal fixed(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
  }

  static BigDecimal significant(double value) {
    return new BigDecimal(BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString());
  }

  public String csv() {
    return Stream.<List<?>>concat(Stream.of(columns), rows.stream())
        .map(row -> row.stream().map(Table::cell).collect(joining(",", "", "\n")))
        .collect(joining());
  }

  private static String cell(Object value) {
    String text = value.toString();
    return text.contains(",") ? '"' + text + '"' : text;
  }
}
