package org.laydown.dsl.compile.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.laydown.dsl.compile.formulas.ConstantFolding;
import org.laydown.dsl.compile.formulas.Factoring;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.Operator;
import org.laydown.dsl.compile.formulas.Range;
import org.laydown.dsl.limits.Limits;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Placement;

/**
 * Puts every facility or pair into a rule, and bundles those that leave the same formula. Each
 * bundle becomes a product, and costs the search a table, so the fewer the better.
 */
final class Expansion {
  /** The weight of an idle link, since flows do not keep a weight of 0. */
  static final double IDLE = Double.MIN_NORMAL;

  /** So few tables are not worth splitting a rule for. */
  private static final int FEW = 2;

  /** How an expansion ends. */
  sealed interface Outcome {}

  /**
   * @param live the matches that can be other than 0, each at a times the facilities plus b
   * @param pinned the fixed facilities that the bundles take to stand where they are fixed
   */
  record Bundles(List<Bundle> all, int tables, BitSet live, Set<Integer> pinned)
      implements Outcome {}

  /** One amount depends on where more than two facilities stand. */
  record Tangled() implements Outcome {}

  record TooMany() implements Outcome {}

  private record Key(Formula formula, boolean idle) {}

  private final Rule rule;
  private final PlacementValues readings;
  private final Map<Integer, Placement> fixed;
  private final Factoring.Split split;
  private final boolean overMany;
  private final Map<Key, Flows.Builder> bundles = new LinkedHashMap<>();
  private final Set<Flows.Builder> tables = new HashSet<>();
  private final BitSet live = new BitSet();
  private final Set<Integer> pinned = new TreeSet<>();
  private final TreeSet<Integer> read = new TreeSet<>();

  private Expansion(
      Rule rule,
      PlacementValues readings,
      Map<Integer, Placement> fixed,
      Factoring.Split split,
      boolean overMany) {
    this.overMany = overMany;
    this.rule = rule;
    this.readings = readings;
    this.fixed = fixed;
    this.split = split;
  }

  /**
   * Expands a rule whole or split into its summands, whichever needs fewer tables.
   *
   * @param most how many tables it may need
   * @param overMany whether to take every fixed facility to stand where it is fixed, and to split
   *     hard amounts too
   */
  static Outcome of(
      Rule rule,
      int facilities,
      PlacementValues readings,
      Map<Integer, Placement> fixed,
      int most,
      boolean overMany) {
    BiFunction<Factoring.Split, Integer, Outcome> expand =
        (split, tables) ->
            new Expansion(rule, readings, fixed, split, overMany).run(facilities, tables);
    Outcome whole = expand.apply(Factoring.Split.NEVER, FEW);
    if (whole instanceof Bundles) {
      return whole;
    }
    Outcome split = expand.apply(Factoring.Split.SAFELY, most);
    int toBeat = split instanceof Bundles bundles ? bundles.tables - 1 : most;
    if (toBeat > FEW && !(whole instanceof Tangled)) {
      whole = expand.apply(Factoring.Split.NEVER, toBeat);
    }
    if (whole instanceof Bundles) {
      return whole;
    }
    return split instanceof Bundles || rule.hard() || overMany
        ? split
        : expand.apply(Factoring.Split.ALWAYS, most);
  }

  private Outcome run(int facilities, int most) {
    BooleanSupplier tooMany = () -> tables.size() > most || bundles.size() > Limits.FORMULAS;
    if (!rule.allMatches(
        facilities, (a, b) -> add(a, b, a * facilities + b) && !tooMany.getAsBoolean())) {
      return read.size() > 2 ? new Tangled() : new TooMany();
    }
    List<Bundle> all = new ArrayList<>();
    bundles.forEach((key, links) -> all.add(new Bundle(key.formula, links.build(), key.idle)));
    return new Bundles(all, tables.size(), live, pinned);
  }

  private boolean add(int a, int b, int match) {
    Formula bound = ConstantFolding.bind(rule.amount(), a, b);
    if (ConstantFolding.is(bound, 0)) {
      return true;
    }
    live.set(match);
    List<Factoring.Part> parts =
        Factoring.parts(bound, rule.hard() && !overMany ? Factoring.Split.NEVER : split);
    // A hard amount stays whole if a summand alone could be negative.
    if (rule.hard()
        && parts.size() > 1
        && !parts.stream()
            .map(Factoring.Part::range)
            .allMatch(range -> range.safe() && range.least() >= 0)) {
      parts = List.of(Factoring.whole(bound));
    }
    for (Factoring.Part part : parts) {
      if (!add(a, b, part.weight(), part.rest())) {
        return false;
      }
    }
    return true;
  }

  private boolean add(int a, int b, double weight, Formula rest) {
    if (weight == 0 && Range.of(rest).safe()) {
      return true;
    }
    if (weight < 0 && rule.hard()) {
      return add(a, b, -weight, new Formula.Operation(Operator.SUBTRACT, Formula.ZERO, rest));
    }
    Formula formula = rest;
    collect(formula);
    boolean apart = overMany || split != Factoring.Split.NEVER;
    if (read.size() > (overMany ? 1 : 2) && apart) {
      Set<Integer> standing = new TreeSet<>(read);
      standing.retainAll(fixed.keySet());
      if (!overMany) {
        standing.removeAll(List.of(a, b));
      } else if (standing.size() == read.size()) {
        standing.remove(read.contains(a) ? a : read.first()); // one is left, for a message to name
      }
      pinned.addAll(standing);
      formula = ConstantFolding.rewrite(rest, leaf -> pinned(leaf, standing));
      collect(formula);
    }
    if (read.size() > 2) {
      return false;
    }
    int from = a;
    int to = b;
    if (read.size() == 1 && (apart || (read.first() != a && read.first() != b))) {
      from = read.first(); // a cost of one facility alone needs no table
      to = from;
    } else if (read.size() == 2) {
      from = read.contains(a) ? a : read.contains(b) ? b : read.first();
      to = read.first() == from ? read.last() : read.first();
    }
    if (read.size() == 1 && !rule.overPairs() && !rule.statement().isWholeSite() && from != a) {
      from = a; // the rule concerns its own facility too, which the checks should know
    }
    Flows.Builder links =
        bundles.computeIfAbsent(
            new Key(ConstantFolding.alongLink(formula, from), weight == 0), key -> Flows.builder());
    links.add(from, to, weight == 0 ? IDLE : weight);
    if (from != to && weight != 0) {
      tables.add(links);
    }
    return true;
  }

  private void collect(Formula formula) {
    read.clear();
    ConstantFolding.collectFacilities(formula, read);
  }

  /** A leaf in which these facilities stand where they are fixed. */
  private Formula pinned(Formula leaf, Set<Integer> standing) {
    if (!(leaf instanceof Formula.Placed placed)) {
      return leaf;
    }
    Placement first = standing.contains(placed.first()) ? fixed.get(placed.first()) : null;
    Placement second = standing.contains(placed.second()) ? fixed.get(placed.second()) : null;
    if (first != null && second != null) {
      return new Formula.Constant(placed.reading().cost().between(first, second));
    }
    if (first != null) {
      return Members.placed(readings.pinned(placed.reading(), first, true), placed.second());
    }
    return second == null
        ? leaf
        : Members.placed(readings.pinned(placed.reading(), second, false), placed.first());
  }
}
