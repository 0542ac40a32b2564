package org.stylotrim.corpus;

import com.google.gson.Gson;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stylotrim.corpus.annotate.Packer;
import org.stylotrim.corpus.support.Warning;
import org.stylotrim.corpus.text.ExtractionSummary;
import org.stylotrim.corpus.text.Landmarks;
import org.stylotrim.corpus.text.Stated;
import org.stylotrim.corpus.warning.Omission;

/** The summaries of one file's texts, and the landmarks of a text, as the cache keeps them. */
final class PackedSummaries {
  /** Rises whenever the packing changes, or the components of a warning do. */
  static final int VERSION = 4;

  private PackedSummaries() {}

  static byte[] pack(List<ExtractionSummary> summaries) {
    Packer out = new Packer();
    out.putInt(summaries.size());
    for (ExtractionSummary summary : summaries) {
      out.putString(summary.format());
      putOptional(out, summary.encoding());
      out.putInt(summary.encodingGuessed() ? 1 : 0);
      putOptional(out, summary.language());
      putOptional(out, summary.stated().name());
      putOptional(out, summary.stated().label());
      putOptional(out, summary.stated().work());
      out.putInt(summary.leftOut().size());
      summary
          .leftOut()
          .forEach(
              (why, characters) -> {
                out.putString(why.name());
                out.putInt(characters);
              });
      out.putInt(summary.warnings().size());
      for (Warning warning : summary.warnings()) {
        out.putString(warning.getClass().getName());
        out.putString(Json.GSON.toJson(warning));
      }
    }
    return out.toBytes();
  }

  /** The summaries, or null if they hold a kind of warning that this version does not have. */
  static @Nullable List<ExtractionSummary> unpack(ByteBuffer in) {
    List<ExtractionSummary> summaries = new ArrayList<>();
    try {
      for (int left = Packer.getInt(in); left > 0; left--) {
        summaries.add(
            new ExtractionSummary(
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
    return summaries;
  }

  static byte[] pack(Landmarks landmarks) {
    Packer out = new Packer();
    out.putInt(landmarks.divisions().size());
    for (Map.Entry<Integer, String> division : landmarks.divisions().entrySet()) {
      out.putInt(division.getKey());
      out.putString(division.getValue());
    }
    if (landmarks.lineStarts() != null) {
      int[] lengths = landmarks.lineStarts().clone();
      for (int i = lengths.length - 1; i > 0; i--) {
        lengths[i] -= lengths[i - 1];
      }
      out.putInts(lengths);
    }
    return out.toBytes();
  }

  static Landmarks unpackLandmarks(ByteBuffer in) {
    NavigableMap<Integer, String> divisions = new TreeMap<>();
    for (int left = Packer.getInt(in); left > 0; left--) {
      divisions.put(Packer.getInt(in), Packer.getString(in));
    }
    int[] starts = in.hasRemaining() ? Packer.getInts(in) : null;
    for (int i = 1; starts != null && i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    return new Landmarks(starts, divisions);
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
