package org.stylotrim.paper.experiments;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A scale that ends on round numbers. On a logarithmic one, the bounds and step are exponents. */
record Axis(String label, double low, double high, double step, boolean logarithmic) {
  static Axis linear(String label, double... values) {
    double low = Arrays.stream(values).min().orElseThrow();
    double high = Math.max(Arrays.stream(values).max().orElseThrow(), low + 1e-3);
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10((high - low) / 6)));
    double step =
        IntStream.of(1, 2, 5, 10)
            .mapToDouble(m -> m * power)
            .filter(s -> (high - low) / s <= 6.001)
            .findFirst()
            .orElseThrow();
    return new Axis(
        label, step * Math.floor(low / step), step * Math.ceil(high / step), step, false);
  }

  static Axis logarithmic(String label, double... values) {
    double[] exponents = Arrays.stream(values).filter(v -> v > 0).map(StrictMath::log10).toArray();
    double low = Math.floor(Arrays.stream(exponents).min().orElse(0));
    double high = Math.floor(Arrays.stream(exponents).max().orElse(0)) + 1;
    return new Axis(label, low, high, 1, true);
  }

  /** From 0 at the low end to 1 at the high end. */
  double position(double value) {
    double scaled = logarithmic ? StrictMath.log10(Math.max(value, 0)) : value;
    return Math.max(0, (scaled - low) / (high - low));
  }

  double[] ticks() {
    return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
        .mapToDouble(t -> (Math.rint(low / step) + t) * step)
        .map(v -> logarithmic ? StrictMath.pow(10, v) : v)
        .toArray();
  }

  static String text(double tick) {
    return BigDecimal.valueOf(tick).round(new MathContext(8)).stripTrailingZeros().toPlainString();
  }
}
