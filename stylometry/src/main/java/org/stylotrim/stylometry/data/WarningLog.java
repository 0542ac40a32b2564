package org.stylotrim.stylometry.data;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.stylotrim.corpus.support.Warning;

/** Passes each warning on once, as it arises, and keeps it for the result. */
final class WarningLog implements Consumer<Warning> {
  private final Consumer<Warning> listener;
  private final Set<Warning> seen = new LinkedHashSet<>();

  WarningLog(Consumer<Warning> listener) {
    this.listener = listener;
  }

  @Override
  public synchronized void accept(Warning warning) {
    if (seen.add(warning)) {
      listener.accept(warning);
    }
  }

  synchronized List<Warning> all() {
    return List.copyOf(seen);
  }
}
