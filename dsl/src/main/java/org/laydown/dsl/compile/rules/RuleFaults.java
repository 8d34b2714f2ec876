package org.laydown.dsl.compile.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.laydown.dsl.compile.formulas.Closures;
import org.laydown.dsl.compile.formulas.ConstantFolding;
import org.laydown.dsl.compile.formulas.Evaluation;
import org.laydown.dsl.compile.formulas.Fault;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.Operator;
import org.laydown.dsl.compile.formulas.Range;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.proofs.Domains;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Term;

/** Finds a placement that can occur and at which a rule has no value, or a negative hard one. */
final class RuleFaults {
  /** How many placements of a grid are tried for one rule. Locations are all tried. */
  private static final int TRIALS = 300_000;

  private static final int TRIALS_A_LINK = 16;
  private static final int TRIALS_OF_WALKS = 600;

  /**
   * Where a formula is at fault.
   *
   * @param who the facilities and their places, in words
   */
  record Witness(List<Integer> facilities, String who, Formula formula, Evaluation at) {}

  private RuleFaults() {}

  /** Reports the first fault of a rule, given at one estimate or at all three. */
  static void check(Context context, Inventory inventory, Domains domains, List<Expanded> bounds) {
    List<Estimate> order =
        bounds.size() == 1
            ? List.of(Estimate.MID)
            : List.of(Estimate.MID, Estimate.LOW, Estimate.HIGH);
    for (Estimate estimate : order) {
      Expanded bound = bounds.get(bounds.size() == 1 ? 0 : estimate.ordinal());
      Rule rule = bound.rule();
      Optional<Witness> found =
          bound.joint().isEmpty()
              ? inBundles(inventory, domains, bound)
              : new JointFaults(inventory, domains, rule).find(bound.joint());
      if (found.isPresent()) {
        report(context, inventory, rule, found.get(), estimate);
        return;
      }
    }
  }

  static void report(
      Context context, Inventory inventory, Rule rule, Witness witness, Estimate estimate) {
    String when =
        estimate == Estimate.MID
            ? ""
            : " at the " + estimate.name().toLowerCase(Locale.ROOT) + " estimate";
    Issues.Draft draft =
        context
            .issues()
            .add(Code.RULE_FAULT, rule.statement().getName(), message(rule, witness, when));
    witness.facilities().forEach(f -> draft.related(inventory.declaration(f), "Declared here"));
  }

  private static Optional<Witness> inBundles(Inventory inventory, Domains domains, Expanded bound) {
    Rule rule = bound.rule();
    List<Bundle> doubtful = bound.bundles().stream().filter(one -> !safe(rule, one)).toList();
    for (Bundle bundle : doubtful) {
      PairCost exact = Closures.exact(bundle.formula());
      Optional<Domains.Witness> witness =
          domains.find(
              bundle.links(),
              (weight, from, to) -> faulty(rule, bundle, weight, exact.between(from, to)),
              (walks(rule) ? TRIALS_OF_WALKS : TRIALS) / doubtful.size(),
              walks(rule) ? 0 : TRIALS_A_LINK);
      if (witness.isPresent()) {
        return Optional.of(witness(inventory, bundle, witness.get()));
      }
    }
    return Optional.empty();
  }

  /** A walk takes far longer to measure than a straight line. */
  static boolean walks(Rule rule) {
    Term.Distance distance = rule.distance();
    return !rule.walks().isEmpty()
        || (distance != null && !(distance.measure() instanceof Measure));
  }

  private static boolean safe(Rule rule, Bundle bundle) {
    Range range = Range.of(bundle.formula());
    double weight = Domains.largestWeight(bundle.links());
    return range.safe()
        && !faulty(rule, bundle, weight, range.least())
        && !faulty(rule, bundle, weight, range.most());
  }

  private static boolean faulty(Rule rule, Bundle bundle, double weight, double value) {
    return !(Math.abs(value * weight) <= Limits.AMOUNT)
        || (rule.hard() && !bundle.idle() && value * Math.max(1, weight) < -Operator.TOLERANCE);
  }

  private static Witness witness(Inventory inventory, Bundle bundle, Domains.Witness witness) {
    Set<Integer> read = new HashSet<>();
    ConstantFolding.collectFacilities(bundle.formula(), read);
    String who =
        inventory.name(witness.from())
            + (read.contains(Formula.FIRST)
                ? " at " + inventory.space().words(witness.here())
                : "");
    if (witness.to() != witness.from()) {
      who +=
          (" and " + inventory.name(witness.to()))
              + (read.contains(Formula.SECOND)
                  ? " at " + inventory.space().words(witness.there())
                  : "");
    }
    Evaluation at = new Evaluation(new Layout(List.of(witness.here(), witness.there())), 0, 1);
    return new Witness(List.of(witness.from(), witness.to()), who, bundle.formula(), at);
  }

  private static String message(Rule rule, Witness witness, String when) {
    String subject = " for " + witness.who() + when + ". ";
    double value = witness.at().of(witness.formula());
    if (rule.hard() && value < 0 && value >= -Limits.AMOUNT) {
      return (rule.cited() + " gives a negative amount" + subject)
          + "A hard amount is 0 or more: use max(0, ...), or narrow the rule with \"where\".";
    }
    return rule.cited()
        + switch (Fault.in(witness.formula(), witness.at())) {
          case DIVISION_BY_ZERO ->
              " divides by zero" + subject + "Rule that case out with \"where\" or \"if\".";
          case ROOT_OF_NEGATIVE ->
              (" takes the root of a negative number" + subject)
                  + "Use abs or max(0, ...), or rule that case out with \"where\" or \"if\".";
          case LOGARITHM_OF_NOT_POSITIVE ->
              (" takes the logarithm of a number that is not above 0" + subject)
                  + "Add 1 to it, or rule that case out with \"where\" or \"if\".";
          case OVERFLOW ->
              " gives a number past the limit of 1e30" + subject + "Use smaller numbers.";
        };
  }
}
