package org.laydown.solver.phased.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;
import org.laydown.solver.score.PhasePart;

/**
 * What joins the phases: which of the whole's facilities follow one another, and what their moves
 * cost. A facility's link is the one from the phase before.
 */
public final class Transitions {
  /** Move prices are tabulated if that takes no more numbers than this for each phase. */
  private static final double MOST_CELLS = 5e5;

  /** A rule on the moves into a phase, for a facility whose amount depends on others. */
  private record JointRule(PhasePart.Moves rule, int facility) {}

  /** The same facility in the phase before, or -1. */
  public final int[] previous;

  /** The same facility in the phase after, or -1. */
  public final int[] next;

  private final List<PhaseSpace> phases;
  private final @Nullable MovePrices[] prices;
  private final List<List<JointRule>> joint;
  private final boolean still;

  Transitions(List<PhaseSpace> phases, int facilities, List<PhasePart.Moves> rules) {
    this.phases = phases;
    still = false;
    previous = new int[facilities];
    next = new int[facilities];
    Arrays.fill(previous, -1);
    Arrays.fill(next, -1);
    prices = new MovePrices[facilities];
    joint = new ArrayList<>();
    for (int t = 0; t < phases.size(); t++) {
      joint.add(new ArrayList<>());
      int index = phases.get(t).searched().phase().index();
      link(t, rules.stream().filter(rule -> rule.phase().index() == index).toList());
    }
  }

  private Transitions(Transitions moving) {
    phases = moving.phases;
    previous = moving.previous;
    next = moving.next;
    prices = moving.prices;
    joint = moving.joint;
    still = true;
  }

  private void link(int t, List<PhasePart.Moves> rules) {
    PhaseSpace to = phases.get(t);
    double width = to.space().placements();
    boolean tabulate = to instanceof LocationPhase && to.size * width * width <= MOST_CELLS;
    for (int f = 0; f < to.size; f++) {
      OptionalInt before = to.searched().phase().before(f);
      if (before.isEmpty()) {
        continue;
      }
      PhaseSpace from = phases.get(t - 1);
      previous[to.first + f] = from.first + before.getAsInt();
      next[previous[to.first + f]] = to.first + f;
      List<PhasePart.Moves> own = new ArrayList<>();
      for (PhasePart.Moves rule : rules) {
        if (rule.cost().concerns(f) && rule.cost().reads(f).isEmpty()) {
          own.add(rule);
        } else if (rule.cost().concerns(f)) {
          joint.get(t).add(new JointRule(rule, f));
        }
      }
      prices[to.first + f] = new MovePrices(from, to, f, own, tabulate);
    }
  }

  /** The same phases if every facility had to stay. */
  public Transitions still() {
    return new Transitions(this);
  }

  public boolean isStill() {
    return still;
  }

  /** The prices of a link, which must exist. */
  public MovePrices prices(int facility) {
    return Objects.requireNonNull(prices[facility]);
  }

  /** Whether a facility must stand where it stood in the phase before. */
  public boolean tied(int facility) {
    return previous[facility] >= 0 && (still || prices(facility).stays());
  }

  /** Whether a facility has a link, and stands where it stood. */
  public boolean standsStill(int facility, int[] at) {
    return previous[facility] >= 0 && !prices(facility).moved(at[previous[facility]], at[facility]);
  }

  public double hard(int facility, int from, int to) {
    MovePrices link = prices(facility);
    return link.hard(from, to) + (still && link.moved(from, to) ? 1 : 0);
  }

  /** A link's cost plus its hard amount at a penalty, without the joint rules. */
  public double value(int facility, int from, int to, double penalty) {
    return prices(facility).cost(from, to) + penalty * hard(facility, from, to);
  }

  /** Whether some rule on the moves into a phase reads other facilities than the mover. */
  public boolean joint(int phase) {
    return !joint.get(phase).isEmpty();
  }

  /** The soft or the hard total of those rules. */
  public double jointTotal(boolean ofHard, int phase, int[] at) {
    PhaseSpace to = phases.get(phase);
    double sum = 0;
    for (JointRule part : joint.get(phase)) {
      int mover = to.first + part.facility();
      if (part.rule().hard() == ofHard && !standsStill(mover, at)) {
        PhaseSpace from = phases.get(phase - 1);
        Placement old = from.space().placement(previous[mover] - from.first, at[previous[mover]]);
        sum +=
            part.rule()
                .cost()
                .of(part.facility(), old, f -> to.space().placement(f, at[to.first + f]));
      }
    }
    return sum;
  }

  /** The joint rules on the moves into the phases {@code first} to {@code last}, at a penalty. */
  public double jointValue(int first, int last, int[] at, double penalty) {
    double sum = 0;
    for (int t = first; t <= Math.min(last, phases.size() - 1); t++) {
      if (joint(t)) {
        sum += jointTotal(false, t, at) + penalty * jointTotal(true, t, at);
      }
    }
    return sum;
  }

  /** The soft or the hard total of all moves into one phase. */
  public double total(boolean ofHard, int phase, int[] at) {
    PhaseSpace to = phases.get(phase);
    double sum = jointTotal(ofHard, phase, at);
    for (int f = to.first; f < to.first + to.size; f++) {
      if (previous[f] >= 0) {
        sum += ofHard ? hard(f, at[previous[f]], at[f]) : prices(f).cost(at[previous[f]], at[f]);
      }
    }
    return sum;
  }

  /** The soft or the hard total of all moves. */
  public double total(boolean ofHard, int[] at) {
    double sum = 0;
    for (int t = 1; t < phases.size(); t++) {
      sum += total(ofHard, t, at);
    }
    return sum;
  }

  /** A lower bound on the cost of the moves into a phase; infinite if none is known. */
  public double least(int phase) {
    if (still) {
      return 0;
    }
    if (joint.get(phase).stream().anyMatch(part -> !part.rule().hard())) {
      return Double.NEGATIVE_INFINITY;
    }
    PhaseSpace to = phases.get(phase);
    return IntStream.range(to.first, to.first + to.size)
        .filter(f -> previous[f] >= 0)
        .mapToDouble(f -> prices(f).least())
        .sum();
  }

  /** The soft or the hard rules but the joint ones, as a term on the pairs that links join. */
  public Term asPairs(boolean ofHard) {
    List<Product> products = new ArrayList<>();
    for (int f = 0; f < previous.length; f++) {
      if (previous[f] >= 0) {
        MovePrices link = prices(f);
        products.add(
            new Product(
                Flows.builder().add(previous[f], f, 1).build(),
                (old, now) -> link.between(ofHard, old, now)));
      }
    }
    return new Term.Pairwise("Moves", ofHard, Source.NONE, products, null);
  }

  /** About the most that the moves can cost, but for the joint rules. */
  double span() {
    return IntStream.range(0, previous.length)
        .filter(f -> previous[f] >= 0)
        .mapToDouble(f -> 2 * prices(f).largest())
        .sum();
  }
}
