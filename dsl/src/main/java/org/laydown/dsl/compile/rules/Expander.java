package org.laydown.dsl.compile.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.formulas.ConstantFolding;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.Reasons;
import org.laydown.dsl.compile.formulas.TermCount;
import org.laydown.dsl.compile.formulas.WrittenAmount;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.joint.JointAmount;
import org.laydown.dsl.compile.joint.JointMatch;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Placement;

/** Gives a rule the fastest form that holds it: tables if it can, and else joint matches. */
final class Expander {
  /** A value or an operator of one match, while it is written out. */
  private static final int BYTES_AN_OPERATOR = 16;

  private final Context context;
  private final Inventory inventory;
  private final PlacementValues readings;
  private final Map<Integer, Placement> fixed;
  private final int facilities;
  private final int mostTables;

  Expander(
      Context context,
      Inventory inventory,
      PlacementValues readings,
      Map<Integer, Placement> fixed) {
    this.context = context;
    this.inventory = inventory;
    this.readings = readings;
    this.fixed = fixed;
    facilities = inventory.facilities().size();
    long m = Math.max(1, inventory.locations().size());
    mostTables = (int) Math.min(Limits.FORMULAS, Limits.FORMULA_CELLS / (m * m));
  }

  /** Empty if the rule is past a limit, which is reported. */
  Optional<Expanded> expand(Rule rule) {
    if (facilities == 0
        && rule.statement().isWholeSite()
        && !ConstantFolding.is(ConstantFolding.bind(rule.amount(), 0, 0), 0)) {
      context
          .issues()
          .add(
              Code.EMPTY_PHASE,
              rule.statement().getName(),
              rule.cited()
                  + " is not counted while no facility is on site. Keep one there, or leave the phase out.");
    }
    if (rule.overMany()) {
      return overMany(rule);
    }
    if (!heapHolds(
        rule, (double) Limits.BYTES_A_LINK * facilities * (rule.overPairs() ? facilities : 1))) {
      return Optional.empty();
    }
    Expansion.Outcome outcome = Expansion.of(rule, facilities, readings, fixed, mostTables, false);
    if (outcome instanceof Expansion.Bundles bundles) {
      return Optional.of(
          new Expanded(
              rule,
              bundles.all(),
              List.of(),
              written(rule, bundles.live(), bundles.pinned(), null)));
    }
    return outcome instanceof Expansion.Tangled
        ? overMany(rule)
        : refuse(
            rule,
            (" gives its pairs different formulas, past the limit of " + Words.grouped(mostTables))
                + " for a site of this size. Narrow it with \"where\", or multiply by what differs between facilities.");
  }

  /** Whether a rule's terms are within the limits. If not, that is reported. */
  boolean withinLimits(Rule rule) {
    return withinLimits(rule, new TermCount(rule.amount()), new BitSet());
  }

  /** The same, which counts the terms and marks the matches that can be other than 0. */
  private boolean withinLimits(Rule rule, TermCount terms, BitSet live) {
    rule.allMatches(
        facilities,
        (a, b) -> {
          live.set(a * facilities + b, terms.add(a, rule.statement().isMove() ? facilities : b));
          return !terms.givenUp();
        });
    if (terms.total() > Limits.TERMS) {
      double count =
          terms.givenUp()
              ? rule.matches(facilities) * TermCount.atMost(rule.amount())
              : terms.total();
      refuse(
          rule,
          String.format(
              Locale.ROOT,
              " takes %s%,.0f terms to score one layout, past the limit of %,d. Run over smaller groups, or narrow it with \"where\".",
              terms.givenUp() ? "up to " : "",
              count,
              Limits.TERMS));
      return false;
    }
    return heapHolds(
        rule,
        terms.largest() * rule.size() * BYTES_AN_OPERATOR
            + (double) Limits.BYTES_A_LINK * terms.total());
  }

  private Optional<Expanded> overMany(Rule rule) {
    TermCount terms = new TermCount(rule.amount());
    BitSet live = new BitSet();
    if (!withinLimits(rule, terms, live)) {
      return Optional.empty();
    }
    Reasons reasons =
        new Reasons(
            rule.amount(),
            inventory.facilities().stream().map(Facility::name).toList(),
            rule.units(),
            rule.statement().isWholeSite());
    if (Expansion.of(rule, facilities, readings, fixed, mostTables, true)
        instanceof Expansion.Bundles bundles) {
      return Optional.of(
          new Expanded(
              rule,
              bundles.all(),
              List.of(),
              written(rule, bundles.live(), bundles.pinned(), reasons)));
    }
    List<JointMatch> matches = new ArrayList<>();
    for (int match = live.nextSetBit(0); match >= 0; match = live.nextSetBit(match + 1)) {
      int a = match / facilities;
      int b = match % facilities;
      Formula bound = ConstantFolding.bind(rule.amount(), a, b);
      if (!ConstantFolding.is(bound, 0)) {
        matches.add(JointMatch.of(a, b, bound));
      }
    }
    JointAmount joint =
        new JointAmount(
            rule.amount(),
            written(rule, live, Set.of(), reasons),
            rule.hard(),
            matches,
            facilities,
            inventory.locations(),
            terms.total() * rule.size() / 2);
    return Optional.of(new Expanded(rule, List.of(), matches, joint));
  }

  private WrittenAmount written(
      Rule rule, BitSet live, Set<Integer> pinned, @Nullable Reasons reasons) {
    return new WrittenAmount(
        rule.amount(), rule.hard(), facilities, live, pinned, rule.detail(), reasons, rule.units());
  }

  private boolean heapHolds(Rule rule, double bytes) {
    return context.issues().heapHolds(rule.statement().getName(), rule.cited(), bytes);
  }

  private Optional<Expanded> refuse(Rule rule, String why) {
    context.issues().add(Code.LIMIT, rule.statement().getName(), rule.cited() + why);
    return Optional.empty();
  }
}
