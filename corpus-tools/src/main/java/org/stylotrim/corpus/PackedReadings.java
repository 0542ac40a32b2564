package org.stylotrim.corpus;

import com.google.gson.Gson;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.annotate.Packer;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.text.Reading;
import org.stylotrim.corpus.text.Stated;
import org.stylotrim.corpus.warning.Omission;

/** The readings of one file's texts as an entry of the cache. */
final class PackedReadings {
  /** Rises whenever the packing changes, or the components of a warning do. */
  static final int VERSION = 3;

  private PackedReadings() {}

  static byte[] pack(List<Reading> readings) {
    Packer out = new Packer();
    out.putInt(readings.size());
    for (Reading reading : readings) {
      out.putString(reading.format());
      putOptional(out, reading.encoding());
      out.putInt(reading.encodingGuessed() ? 1 : 0);
      putOptional(out, reading.language());
      putOptional(out, reading.stated().name());
      putOptional(out, reading.stated().label());
      putOptional(out, reading.stated().work());
      out.putInt(reading.leftOut().size());
      reading
          .leftOut()
          .forEach(
              (why, characters) -> {
                out.putString(why.name());
                out.putInt(characters);
              });
      out.putInt(reading.warnings().size());
      for (Warning warning : reading.warnings()) {
        out.putString(warning.getClass().getName());
        out.putString(Json.GSON.toJson(warning));
      }
    }
    return out.toBytes();
  }

  /** The readings, or null if they hold a kind of warning that this version does not have. */
  static @Nullable List<Reading> unpack(ByteBuffer in) {
    List<Reading> readings = new ArrayList<>();
    try {
      for (int left = Packer.getInt(in); left > 0; left--) {
        readings.add(
            new Reading(
                Packer.getString(in),
                getOptional(in),
                Packer.getInt(in) == 1,
                getOptional(in),
                new Stated(getOptional(in), getOptional(in), getOptional(in)),
                getLeftOut(in),
                getWarnings(in)));
      }
    } catch (ClassNotFoundException e) {
      return null;
    }
    return readings;
  }

  private static Map<Omission, Integer> getLeftOut(ByteBuffer in) {
    Map<Omission, Integer> leftOut = new EnumMap<>(Omission.class);
    for (int left = Packer.getInt(in); left > 0; left--) {
      leftOut.put(Omission.valueOf(Packer.getString(in)), Packer.getInt(in));
    }
    return leftOut;
  }

  private static List<Warning> getWarnings(ByteBuffer in) throws ClassNotFoundException {
    List<Warning> warnings = new ArrayList<>();
    for (int left = Packer.getInt(in); left > 0; left--) {
      Class<?> kind = Class.forName(Packer.getString(in), false, Warning.class.getClassLoader());
      warnings.add(Json.GSON.fromJson(Packer.getString(in), kind.asSubclass(Warning.class)));
    }
    return warnings;
  }

  private static void putOptional(Packer out, @Nullable String text) {
    out.putString(text == null ? "" : text);
  }

  private static @Nullable String getOptional(ByteBuffer in) {
    String text = Packer.getString(in);
    return text.isEmpty() ? null : text;
  }

  /** Loaded only for a file that has warnings. */
  private static final class Json {
    static final Gson GSON = new Gson();
  }
}
