package org.laydown.dsl.compile.rules;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.Range;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.proofs.Domains;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Placement;

/** Finds a move that can occur and for which a rule has no value, or a negative hard one. */
final class MoveFaults {
  /** How many moves are tried for one rule in one phase. */
  private static final int TRIALS = 100_000;

  private static final int TRIALS_ON_LOCATIONS = 3_000_000;
  private static final int TRIALS_OF_WALKS = 200;

  /** How many of a grid's corners are looked at for each place that is wanted. */
  private static final int CORNERS_A_PLACE = 8;

  private final Context context;
  private final Inventory inventory;
  private final Phase phase;
  private final Domains before;
  private final Domains now;

  MoveFaults(Context context, Inventory inventory, Phase phase, Domains before, Domains now) {
    this.context = context;
    this.inventory = inventory;
    this.phase = phase;
    this.before = before;
    this.now = now;
  }

  /** Reports the first fault of a rule, given at one estimate or at all three. */
  void check(List<MoveAmount> bounds, int[] movers) {
    for (Estimate estimate :
        bounds.size() == 1
            ? List.of(Estimate.MID)
            : List.of(Estimate.MID, Estimate.LOW, Estimate.HIGH)) {
      MoveAmount amount = bounds.get(bounds.size() == 1 ? 0 : estimate.ordinal());
      int[] doubtful = Arrays.stream(movers).filter(f -> !safe(amount, f)).toArray();
      for (int facility : doubtful) {
        int trials = trials(amount, facility) / doubtful.length;
        Optional<RuleFaults.Witness> found = find(amount, facility, 2 + (int) Math.sqrt(trials));
        if (found.isPresent()) {
          RuleFaults.report(context, inventory, amount.rule(), found.get(), estimate);
          return;
        }
      }
    }
  }

  /**
   * The bounds of a distance take its two ends to be apart, as only a move between locations is.
   */
  private boolean safe(MoveAmount amount, int facility) {
    Formula formula = amount.bound(facility).formula();
    if (formula instanceof Formula.Constant constant) {
      return !amount.faulty(constant.value());
    }
    Range range = Range.of(formula);
    return inventory.space().grid().isEmpty()
        && amount.reads(facility).isEmpty()
        && !amount.faulty(range.least())
        && !amount.faulty(range.most());
  }

  private int trials(MoveAmount amount, int facility) {
    int others = amount.reads(facility).size();
    if (inventory.space().grid().isEmpty()) {
      return others == 0 ? TRIALS_ON_LOCATIONS : TRIALS / others;
    }
    return RuleFaults.walks(amount.rule()) ? TRIALS_OF_WALKS : TRIALS / (1 + others);
  }

  private Optional<RuleFaults.Witness> find(MoveAmount amount, int facility, int most) {
    List<Placement> starts = some(before, phase.before(facility).orElseThrow(), most);
    Map<Integer, List<Placement>> others = new TreeMap<>();
    amount.reads(facility).forEach(other -> others.put(other, some(now, other, most)));
    List<Placement> ends = some(now, facility, most);
    int trial = 0;
    for (Placement from : starts) {
      // A turn about the corner is the shortest move, and the likeliest to be at fault.
      for (Placement to : Iterables.concat(now.at(facility, from), ends)) {
        Map<Integer, Placement> after = new LinkedHashMap<>(Map.of(facility, to));
        if (phase.isMove(facility, from, to)
            && standBeside(after, others, trial++)
            && amount.faulty(
                amount.exact(facility, from, f -> Objects.requireNonNull(after.get(f))))) {
          return Optional.of(witness(amount, facility, from, after));
        }
      }
    }
    return Optional.empty();
  }

  private static List<Placement> some(Domains domains, int facility, int most) {
    return domains.spread(facility, (long) CORNERS_A_PLACE * most).limit(most).toList();
  }

  /** Stands the facilities that the rule reads on free ground, elsewhere at each trial. */
  private boolean standBeside(
      Map<Integer, Placement> after, Map<Integer, List<Placement>> others, int trial) {
    for (Map.Entry<Integer, List<Placement>> other : others.entrySet()) {
      List<Placement> places = other.getValue();
      Optional<Placement> free =
          IntStream.range(0, places.size())
              .mapToObj(step -> places.get((trial + step) % places.size()))
              .filter(
                  at ->
                      after.values().stream()
                          .noneMatch(taken -> inventory.space().clash(taken, at)))
              .findFirst();
      if (free.isEmpty()) {
        return false;
      }
      after.put(other.getKey(), free.get());
    }
    return true;
  }

  private RuleFaults.Witness witness(
      MoveAmount amount, int facility, Placement from, Map<Integer, Placement> after) {
    List<String> who = new ArrayList<>();
    after.forEach(
        (f, at) ->
            who.add(
                inventory.name(f)
                    + (f == facility ? " from " + inventory.space().words(from) + " to " : " at ")
                    + inventory.space().words(at)));
    return new RuleFaults.Witness(
        List.copyOf(after.keySet()),
        "the move of "
            + who.get(0)
            + (who.size() > 1 ? ", with " + Words.and(who.subList(1, who.size())) : ""),
        amount.bound(facility).formula(),
        amount.evaluation(facility, from, f -> Objects.requireNonNull(after.get(f))));
  }
}
