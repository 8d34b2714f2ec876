package org.laydown.dsl.compile.terms;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.score.FoldedJointCost;

/**
 * {@code any} of facilities that are all fixed. Each placement alone then decides, so the search
 * prices it from a table. The figures still come from where those facilities stand in a layout.
 */
public final class AnyOfFixed implements FoldedJointCost, Definition {
  private final JointCost written;
  private final Map<Integer, Placement> choices = new TreeMap<>();
  private final PairCost offence;

  public AnyOfFixed(
      JointCost written, List<Integer> others, Map<Integer, Placement> fixed, PairCost offence) {
    this.written = written;
    this.offence = offence;
    others.forEach(other -> choices.put(other, Objects.requireNonNull(fixed.get(other))));
  }

  @Override
  public double at(int facility, Placement placement) {
    for (Map.Entry<Integer, Placement> choice : choices.entrySet()) {
      if (choice.getKey() != facility && offence.between(placement, choice.getValue()) == 0) {
        return 0;
      }
    }
    return concerns(facility) ? 1 : 0;
  }

  @Override
  public JointCost written() {
    return written;
  }

  @Override
  public boolean concerns(int facility) {
    return written.concerns(facility);
  }

  @Override
  public void forEachMatch(Layout layout, Matches matches) {
    written.forEachMatch(layout, matches);
  }

  @Override
  public void forEachMatch(Layout layout, Set<Integer> movers, Matches matches) {
    written.forEachMatch(layout, movers, matches);
  }

  @Override
  public Set<Integer> takenAsFixed() {
    return choices.keySet();
  }
}
