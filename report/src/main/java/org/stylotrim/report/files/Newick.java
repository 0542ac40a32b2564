package org.stylotrim.report.files;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.stylotrim.corpus.support.Wording;
import org.stylotrim.result.ClusterEvidence.Branch;

/** A tree in the Newick format, which programs for phylogenies read. */
public final class Newick {
  private Newick() {}

  /** A branch to write, or with {@code next} above 0 to go on with. */
  private record Step(Branch branch, double parentHeight, int next) {}

  /**
   * The leaves have the {@code names} of their sources. A length is the rise to the next merge, and
   * the label of a fork its support in per cent, where that is known.
   */
  public static String of(Branch root, List<String> names) {
    StringBuilder text = new StringBuilder();
    // A tree of thousands of sources can be too deep for recursion.
    Deque<Step> steps = new ArrayDeque<>(List.of(new Step(root, root.height(), 0)));
    while (!steps.isEmpty()) {
      Step step = steps.pop();
      Branch branch = step.branch();
      if (step.next() < branch.children().size()) {
        text.append(step.next() == 0 ? '(' : ',');
        steps.push(new Step(branch, step.parentHeight(), step.next() + 1));
        steps.push(new Step(branch.children().get(step.next()), branch.height(), 0));
        continue;
      }
      text.append(branch.children().isEmpty() ? quoted(names.get(branch.source())) : ")");
      if (!steps.isEmpty()) {
        if (!branch.children().isEmpty() && !Double.isNaN(branch.support())) {
          text.append(Math.round(100 * branch.support()));
        }
        text.append(':').append(Wording.decimal(step.parentHeight() - branch.height(), 6));
      }
    }
    return text.append(";\n").toString();
  }

  /** Always in quotes, since a bare underscore is read as a space. A label holds no line break. */
  private static String quoted(String name) {
    return "'" + name.replace("'", "''").replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "'";
  }
}
