package org.laydown.dsl.compile.joint;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.formulas.ConstantFolding;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.WrittenAmount;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.score.IncrementalCost;
import org.laydown.solver.score.Limited;
import org.laydown.solver.score.RunningCost;
import org.laydown.solver.score.Slack;

/**
 * A rule whose matches depend on more than two facilities that are free to move. Its figures come
 * from the rule as written. The circuits that price it are built when a search first asks.
 */
public final class JointAmount implements IncrementalCost, Limited {
  /** A rule of more values and operators is bounded only before any facility is placed. */
  private static final double MOST_TO_BOUND = 100_000;

  /** A hard one is tried at each location if that takes no more of them. */
  private static final double MOST_TO_TRY = 300_000;

  private static final int WORK_AN_OPERATOR = 12;

  private final Formula amount;
  private final WrittenAmount written;
  private final boolean hard;
  private final List<JointMatch> matches;
  private final int facilities;
  private final List<Location> locations;
  private final double size;
  private final Set<Integer> reads = new TreeSet<>();
  private final Set<Integer> targets = new TreeSet<>();
  private final BitSet owners = new BitSet();
  private final double[] floors;
  private final PartialRanges ranges;
  private final Supplier<Map<Integer, List<Formula>>> formulasByOwner =
      Suppliers.memoize(this::formulasByOwner);
  private final Supplier<Circuit> circuit = Suppliers.memoize(this::circuit);
  private final Supplier<Circuit> shortfall = Suppliers.memoize(this::shortfallCircuit);

  /**
   * @param locations none on a grid
   * @param size about how many values and operators all matches have together
   */
  public JointAmount(
      Formula amount,
      WrittenAmount written,
      boolean hard,
      List<JointMatch> matches,
      int facilities,
      List<Location> locations,
      double size) {
    this.amount = amount;
    this.written = written;
    this.hard = hard;
    this.matches = matches;
    this.facilities = facilities;
    this.locations = locations;
    this.size = size;
    ranges = new PartialRanges(locations);
    floors = new double[facilities];
    Map<Integer, Integer> firstReader = new HashMap<>();
    for (JointMatch match : matches) {
      owners.set(match.first());
      reads.add(match.first());
      floors[match.first()] += JointMatch.floor(match.range(), hard);
      for (int read : match.reads()) {
        reads.add(read);
        if (firstReader.computeIfAbsent(read, absent -> match.first()) != match.first()) {
          targets.add(read);
        }
      }
    }
  }

  private Formula bound(JointMatch match) {
    return ConstantFolding.bind(amount, match.first(), match.second());
  }

  private Map<Integer, List<Formula>> formulasByOwner() {
    return matches.stream()
        .collect(
            Collectors.groupingBy(
                JointMatch::first, Collectors.mapping(this::bound, Collectors.toList())));
  }

  private Circuit circuit() {
    CircuitBuilder builder = new CircuitBuilder(hard, facilities, locations);
    matches.forEach(match -> builder.add(bound(match), JointMatch.floor(match.range(), hard)));
    return builder.build();
  }

  private Circuit shortfallCircuit() {
    CircuitBuilder builder = new CircuitBuilder(true, facilities, locations);
    matches.stream()
        .map(match -> Shortfall.of(bound(match)))
        .filter(formula -> !ConstantFolding.is(formula, 0))
        .forEach(formula -> builder.add(formula, 0));
    return builder.build();
  }

  @Override
  public RunningCost running(Placement[] at) {
    return new RunningCircuit(circuit.get(), at);
  }

  @Override
  public Optional<RunningCost> shortfall(Placement[] at) {
    return hard && shortfall.get().nodes() > 0
        ? Optional.of(new RunningCircuit(shortfall.get(), at))
        : Optional.empty();
  }

  @Override
  public double least(int facility, @Nullable Placement[] at) {
    if (size > MOST_TO_BOUND) {
      return floors[facility];
    }
    double least = 0;
    for (Formula formula : formulasByOwner.get().getOrDefault(facility, List.of())) {
      least += JointMatch.floor(ranges.of(formula, at), hard);
    }
    return least;
  }

  @Override
  public double at(int facility, Placement placement) {
    if (locations.isEmpty()) {
      return hard ? 0 : floors[facility]; // The bounds of a grid's readings assume no overlap.
    }
    if (!hard || size * locations.size() > MOST_TO_TRY) {
      return floors[facility];
    }
    @Nullable Placement[] alone = new Placement[facilities];
    alone[facility] = placement;
    return least(facility, alone);
  }

  @Override
  public long work() {
    return (long) (WORK_AN_OPERATOR * size);
  }

  @Override
  public Set<Integer> reads() {
    return Collections.unmodifiableSet(reads);
  }

  @Override
  public Set<Integer> targets() {
    return Collections.unmodifiableSet(targets);
  }

  @Override
  public boolean concerns(int facility) {
    return owners.get(facility);
  }

  @Override
  public void forEachMatch(Layout layout, Matches taker) {
    written.forEachMatch(layout, taker);
  }

  @Override
  public void forEachMatch(Layout layout, Set<Integer> movers, Matches taker) {
    for (JointMatch match : matches) {
      if (movers.stream().anyMatch(mover -> Arrays.binarySearch(match.reads(), mover) >= 0)) {
        written.evaluate(layout, match.first(), match.second(), taker);
      }
    }
  }

  @Override
  public Optional<Reason> reason(Layout layout, int facility, int other) {
    return written.reason(layout, facility, other);
  }

  @Override
  public boolean wholeSite() {
    return written.wholeSite();
  }

  @Override
  public Optional<Slack> tightest(Problem problem, Layout layout) {
    return written.tightest(problem, layout);
  }
}
