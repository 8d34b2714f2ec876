package org.laydown.dsl.compile.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.laydown.dsl.compile.formulas.ConstantFolding;
import org.laydown.dsl.compile.formulas.Evaluation;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.Operator;
import org.laydown.dsl.compile.formulas.TermCount;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.joint.JointMatch;
import org.laydown.dsl.compile.proofs.Domains;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;

/**
 * Looks for placements at which a joint match has no value, or a negative hard one. It tries all
 * that can occur if they are few, and else a sample that is the same each time.
 */
final class JointFaults {
  /** How many values and operators are evaluated for one rule. */
  private static final double STEPS = 3e6;

  private static final double STEPS_OF_WALKS = 1e4;
  private static final int MOST_PLACEMENTS = 500;
  private static final int MOST_NAMED = 6;

  private final Inventory inventory;
  private final Domains domains;
  private final Rule rule;
  private final Map<Integer, List<Placement>> choices = new HashMap<>();
  private final RandomGenerator random = new SplittableRandom(0);
  private final Placement[] at;

  JointFaults(Inventory inventory, Domains domains, Rule rule) {
    this.inventory = inventory;
    this.domains = domains;
    this.rule = rule;
    at = new Placement[inventory.facilities().size()];
  }

  Optional<RuleFaults.Witness> find(List<JointMatch> matches) {
    List<JointMatch> doubtful =
        matches.stream()
            .filter(
                match ->
                    !match.range().safe()
                        || faulty(match.range().least())
                        || faulty(match.range().most()))
            .toList();
    double size = rule.size() * TermCount.atMost(rule.amount()) + at.length;
    double trials = (rule.walks().isEmpty() ? STEPS : STEPS_OF_WALKS) / size;
    int stride = (int) Math.max(1, Math.min(doubtful.size(), doubtful.size() / trials));
    for (int i = 0; i < doubtful.size(); i += stride) {
      Optional<RuleFaults.Witness> witness =
          find(doubtful.get(i), Math.max(1, (long) (trials * stride / doubtful.size())));
      if (witness.isPresent()) {
        return witness;
      }
    }
    return Optional.empty();
  }

  private boolean faulty(double value) {
    return !(Math.abs(value) <= Limits.AMOUNT) || (rule.hard() && value < -Operator.TOLERANCE);
  }

  private Optional<RuleFaults.Witness> find(JointMatch match, long trials) {
    Formula bound = ConstantFolding.bind(rule.amount(), match.first(), match.second());
    double all =
        Arrays.stream(match.reads())
            .mapToDouble(f -> choices(f).size())
            .reduce(choices(match.first()).isEmpty() ? 0 : 1, (a, b) -> a * b);
    if (all > 0) {
      // Any placement will do for the facilities that the match does not read.
      Arrays.fill(at, choices(match.first()).get(0));
    }
    for (long trial = 0; trial < Math.min(all, (double) trials); trial++) {
      if (all <= trials ? placeInTurn(match.reads(), trial) : placeAtRandom(match.reads())) {
        Evaluation evaluation =
            new Evaluation(new Layout(List.of(at)), match.first(), match.second());
        if (faulty(evaluation.of(bound))) {
          return Optional.of(witness(match, bound, evaluation));
        }
      }
    }
    return Optional.empty();
  }

  private boolean placeInTurn(int[] facilities, long trial) {
    long rest = trial;
    for (int i = 0; i < facilities.length; i++) {
      List<Placement> own = choices(facilities[i]);
      if (!place(facilities, i, own.get((int) (rest % own.size())))) {
        return false;
      }
      rest /= own.size();
    }
    return true;
  }

  /** Often crowds the facilities into a part of the site, which leaves the other parts empty. */
  private boolean placeAtRandom(int[] facilities) {
    double start = random.nextDouble();
    double spread = random.nextBoolean() ? 1 : random.nextDouble();
    for (int i = 0; i < facilities.length; i++) {
      List<Placement> own = choices(facilities[i]);
      int first = (int) (own.size() * (start + spread * random.nextDouble()));
      int tried = 0;
      while (!place(facilities, i, own.get((first + tried) % own.size()))) {
        if (++tried == own.size()) {
          return false;
        }
      }
    }
    return true;
  }

  /** False if one of the earlier facilities is in the way. */
  private boolean place(int[] facilities, int index, Placement placement) {
    at[facilities[index]] = placement;
    for (int earlier = 0; earlier < index; earlier++) {
      if (inventory.space().clash(at[facilities[earlier]], placement)) {
        return false;
      }
    }
    return true;
  }

  private List<Placement> choices(int facility) {
    return choices.computeIfAbsent(facility, f -> domains.sample(f, MOST_PLACEMENTS));
  }

  private RuleFaults.Witness witness(JointMatch match, Formula bound, Evaluation evaluation) {
    Set<Integer> facilities =
        new LinkedHashSet<>(
            rule.statement().isWholeSite() ? List.of() : List.of(match.first(), match.second()));
    Arrays.stream(match.reads()).forEach(facilities::add);
    List<Integer> named = facilities.stream().limit(MOST_NAMED).toList();
    List<String> who = new ArrayList<>();
    for (int f : named) {
      who.add(
          inventory.name(f)
              + (Arrays.binarySearch(match.reads(), f) >= 0
                  ? " at " + inventory.space().words(at[f])
                  : ""));
    }
    if (facilities.size() > named.size()) {
      who.add((facilities.size() - named.size()) + " more");
    }
    return new RuleFaults.Witness(named, Words.and(who), bound, evaluation);
  }
}
