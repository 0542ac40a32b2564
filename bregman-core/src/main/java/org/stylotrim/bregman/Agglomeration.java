package org.stylotrim.bregman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Always merges the cheapest pair, without a matrix of pairs: the generic algorithm of Müllner
 * (2011), with a short list of partners for each group in place of one. Unlike chains of nearest
 * neighbours it is exact for every divergence.
 *
 * <p>Groups are numbered as they appear, and a pair is the business of its later group. A price
 * never changes, so a list serves until all its partners are gone.
 *
 * <p>Pricing one group against the table would be limited by the speed of memory. So the merges
 * that will probably come next are priced together, ahead of time; a wrong guess costs only time.
 */
final class Agglomeration {
  /** How far down the queue to look for work to do ahead. */
  private static final int LOOKAHEAD = 48;

  /** A group's partner at one rank of its list; past the list's end, a bound on all the rest. */
  private record Offer(double rise, int group, int rank) {}

  private record Pair(int later, int earlier) {}

  /**
   * A merge that is not made yet, with its partners among the groups numbered below {@code end}.
   */
  private record Planned(Group group, Partners partners, int end) {}

  private final int size;
  private final int lookahead;
  private final MergeTable table;
  private final Map<Integer, Partners> lists = new HashMap<>();
  private final Map<Pair, Planned> planned = new HashMap<>();
  private final int[] firstRows;
  private final PriorityQueue<Offer> queue =
      new PriorityQueue<>(Comparator.comparingDouble(Offer::rise).thenComparingInt(Offer::group));

  Agglomeration(Points points, Workers workers) {
    size = points.size();
    // Only the kernel gains by company, and only on a table too large for the processor's cache.
    lookahead = points.fitted.quadratic() ? Math.min(LOOKAHEAD, 1 + size / 64) : 1;
    table = new MergeTable(points, size, workers);
    firstRows = IntStream.range(0, 2 * size).toArray();
    for (int i = 0; i < size; i++) {
      table.add(new Group(points, i));
    }
  }

  List<Dendrogram.Merge> run() {
    for (int from = 0; from < size; from += MergeTable.BATCH) {
      price(
          IntStream.range(from, Math.min(size, from + MergeTable.BATCH)).boxed().toList(),
          List.of());
    }
    List<Dendrogram.Merge> merges = new ArrayList<>();
    while (merges.size() < size - 1) {
      Offer offer = queue.element();
      if (!table.holds(offer.group)) {
        queue.remove();
      } else if (isBound(offer)) {
        lookAhead();
      } else if (!table.holds(partner(offer))) {
        queue.add(next(queue.remove()));
      } else {
        Pair pair = new Pair(offer.group, partner(offer));
        Planned plan = planned.remove(pair);
        if (plan == null) {
          lookAhead();
        } else {
          merges.add(merge(pair, plan));
        }
      }
    }
    return merges;
  }

  private Dendrogram.Merge merge(Pair pair, Planned plan) {
    double rise = table.remove(pair.later).rise(table.remove(pair.earlier));
    lists.remove(pair.later);
    lists.remove(pair.earlier);
    planned.keySet().removeIf(other -> !table.holds(other.later) || !table.holds(other.earlier));
    table.extend(plan.partners, plan.group, plan.end);
    int number = table.add(plan.group);
    enqueue(number, plan.partners);
    int one = firstRows[pair.later];
    int other = firstRows[pair.earlier];
    firstRows[number] = Math.min(one, other);
    return new Dendrogram.Merge(firstRows[number], Math.max(one, other), rise);
  }

  /** Plays the queue forward as if merges made no new groups, and prices what that will need. */
  private void lookAhead() {
    List<Integer> exhausted = new ArrayList<>();
    List<Pair> pairs = new ArrayList<>();
    List<Offer> seen = new ArrayList<>();
    PriorityQueue<Offer> deferred = new PriorityQueue<>(queue.comparator());
    BitSet taken = new BitSet();
    for (int found = 0; found < lookahead && !queue.isEmpty(); ) {
      boolean guess = !deferred.isEmpty() && deferred.element().rise < queue.element().rise;
      Offer offer = (guess ? deferred : queue).remove();
      if (!table.holds(offer.group)) {
        continue;
      }
      if (isBound(offer) && !guess) {
        if (offer.rise < Double.POSITIVE_INFINITY) {
          exhausted.add(offer.group);
          found++;
        }
      } else if (!guess && !table.holds(partner(offer))) {
        queue.add(next(offer));
      } else {
        if (!guess) {
          seen.add(offer);
        }
        if (isBound(offer) || taken.get(offer.group)) {
          continue;
        }
        Pair pair = new Pair(offer.group, partner(offer));
        if (taken.get(pair.earlier) || !table.holds(pair.earlier)) {
          deferred.add(next(offer));
          continue;
        }
        taken.set(pair.later);
        taken.set(pair.earlier);
        found++;
        if (!planned.containsKey(pair)) {
          pairs.add(pair);
        }
      }
    }
    queue.addAll(seen);
    price(exhausted, pairs);
  }

  /** Makes new lists for these groups, and plans these merges. */
  private void price(List<Integer> numbers, List<Pair> pairs) {
    List<Group> askers = new ArrayList<>();
    numbers.forEach(number -> askers.add(table.get(number)));
    pairs.forEach(pair -> askers.add(table.get(pair.later).with(table.get(pair.earlier))));
    int[] limits = new int[askers.size()];
    Arrays.setAll(limits, a -> a < numbers.size() ? numbers.get(a) : table.end());
    Partners[] partners = table.partners(askers, limits);
    for (int a = 0; a < partners.length; a++) {
      if (a < numbers.size()) {
        enqueue(numbers.get(a), partners[a]);
      } else {
        planned.put(
            pairs.get(a - numbers.size()), new Planned(askers.get(a), partners[a], table.end()));
      }
    }
  }

  private void enqueue(int number, Partners partners) {
    lists.put(number, partners);
    queue.add(new Offer(partners.rise(0), number, 0));
  }

  private Partners list(Offer offer) {
    return Objects.requireNonNull(lists.get(offer.group));
  }

  private boolean isBound(Offer offer) {
    return offer.rank == list(offer).size();
  }

  private int partner(Offer offer) {
    return list(offer).number(offer.rank);
  }

  private Offer next(Offer offer) {
    return new Offer(list(offer).rise(offer.rank + 1), offer.group, offer.rank + 1);
  }
}
