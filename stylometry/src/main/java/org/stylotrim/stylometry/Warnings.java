package org.stylotrim.stylometry;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Passes each warning on once, as it arises, and keeps it for the result. */
public final class Warnings implements Consumer<String> {
  private final Consumer<String> listener;
  private final Set<String> seen = new LinkedHashSet<>();

  public Warnings(Consumer<String> listener) {
    this.listener = listener;
  }

  @Override
  public synchronized void accept(String warning) {
    if (seen.add(warning)) {
      listener.accept(warning);
    }
  }

  public synchronized List<String> all() {
    return List.copyOf(seen);
  }
}
