package org.stylotrim.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Parses an option that counts something. */
final class Positive implements ITypeConverter<Integer> {
  @Override
  public Integer convert(String text) {
    if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) == 0) {
      throw new TypeConversionException("'" + text + "' is not a whole number of 1 or more.");
    }
    return Integer.parseInt(text);
  }
}
