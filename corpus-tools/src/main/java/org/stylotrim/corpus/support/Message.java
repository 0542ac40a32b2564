package org.stylotrim.corpus.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Words for the user in which each {@link Setting} is left for the front end to spell. */
public record Message(List<Part> parts) {
  private static final Pattern PLACE = Pattern.compile("%[,.0-9]*[sdf%]");

  /** A stretch of a message. */
  public sealed interface Part {}

  /** Plain words. */
  public record Words(String text) implements Part {}

  /** The name of a setting. */
  public record SettingName(Setting setting) implements Part {}

  public Message {
    parts = List.copyOf(parts);
  }

  /** A message of exactly this text, in which a percent sign means nothing. */
  public static Message plain(String text) {
    return new Message(List.of(new Words(text)));
  }

  /**
   * Fills the {@code %s}, {@code %d} and {@code %f} of a template alike in every locale. A value
   * may be a {@link Setting} or another message.
   */
  public static Message of(String template, Object... values) {
    List<Part> parts = new ArrayList<>();
    Matcher place = PLACE.matcher(template);
    int used = 0;
    int from = 0;
    for (; place.find(); from = place.end()) {
      parts.add(new Words(template.substring(from, place.start())));
      if (place.group().equals("%%")) {
        parts.add(new Words("%"));
      } else if (used == values.length) {
        throw new IllegalArgumentException("Too few values for: " + template);
      } else {
        parts.addAll(filled(place.group(), values[used++]));
      }
    }
    if (used < values.length) {
      throw new IllegalArgumentException("Too many values for: " + template);
    }
    parts.add(new Words(template.substring(from)));
    return new Message(parts);
  }

  private static List<Part> filled(String place, Object value) {
    if (value instanceof Message inner) {
      return inner.parts;
    }
    return List.of(
        value instanceof Setting setting
            ? new SettingName(setting)
            : new Words(String.format(Locale.ROOT, place, value)));
  }

  /** The text, with each setting as {@code names} spells it. */
  public String spell(Function<Setting, String> names) {
    return parts.stream()
        .map(
            part ->
                part instanceof SettingName name
                    ? names.apply(name.setting())
                    : ((Words) part).text())
        .collect(Collectors.joining());
  }

  /** The text, with settings named as in the Java API. */
  @Override
  public String toString() {
    return spell(Setting::toString);
  }
}
