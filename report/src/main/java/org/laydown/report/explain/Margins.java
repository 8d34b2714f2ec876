package org.laydown.report.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.geometry.ScaledMeasure;
import org.laydown.solver.score.Adjoining;
import org.laydown.solver.score.AnyOf;
import org.laydown.solver.score.AnyOffence;
import org.laydown.solver.score.AreaLimit;
import org.laydown.solver.score.AreaOffences;
import org.laydown.solver.score.AreaRule;
import org.laydown.solver.score.FoldedJointCost;
import org.laydown.solver.score.Limited;
import org.laydown.solver.score.PhasePart;
import org.laydown.solver.score.Slack;

/** Finds the case in which a layout comes nearest to breaking a constraint. */
public final class Margins {
  private static final Comparator<Slack> BY_SPARE = Comparator.comparingDouble(Slack::spare);

  private final Problem problem;
  private final Layout layout;
  private final String unit;

  /** Takes what the costs measure to that unit. */
  private final double factor;

  private Margins(Problem problem, Layout layout, String unit, double factor) {
    this.problem = problem;
    this.layout = layout;
    this.unit = unit;
    this.factor = factor;
  }

  /** The tightest case of a term of a problem without phases; empty if it measures nothing. */
  public static Optional<Margin> of(Problem problem, Layout layout, Term term) {
    return term.hard() ? tightest(problem, layout, term).map(Margin::new) : Optional.empty();
  }

  /** The tightest case of one phase's part of a constraint, in a layout of all phases. */
  public static Optional<Margin> of(PhasePart part, Layout whole) {
    Phase phase = part.phase();
    Layout layout = phase.layout(whole);
    if (part instanceof PhasePart.Standing standing) {
      return of(phase.problem(), layout, standing.term());
    } else if (part instanceof PhasePart.Arrivals arrivals
        && arrivals.definition().orElse(null) instanceof Limited limited) {
      return limited.tightest(phase.problem(), layout).map(Margin::new);
    } else if (part instanceof PhasePart.Moves moves
        && moves.cost() instanceof Limited.OnMoves limited) {
      Map<Integer, Placement> from = new TreeMap<>();
      for (int f = 0; f < layout.placements().size(); f++) {
        Placement stood = PhasePart.movedFrom(phase, f, whole);
        if (stood != null) {
          from.put(f, stood);
        }
      }
      return limited.tightest(phase.problem(), layout, from).map(Margin::new);
    }
    return Optional.empty();
  }

  private static Optional<Slack> tightest(Problem problem, Layout layout, Term term) {
    Definition definition = problem.definition(term).orElse(null);
    if (definition instanceof Limited limited) {
      return limited.tightest(problem, layout);
    }
    if (term instanceof Term.Pairwise pairwise) {
      Term.Distance distance = pairwise.distance();
      // The products of a rule that has a definition are the search's own rewriting of it.
      if (distance == null || definition != null) {
        return Optional.empty();
      }
      Margins margins =
          new Margins(problem, layout, distance.unit(), ScaledMeasure.factor(distance.measure()));
      return pairwise.products().stream()
          .flatMap(product -> margins.pairs(product).stream())
          .min(BY_SPARE);
    }
    UnaryCost cost = ((Term.Unary) term).cost();
    if (cost instanceof Limited limited) {
      return limited.tightest(problem, layout);
    }
    UnaryCost written = cost instanceof FoldedJointCost folded ? folded.written() : cost;
    // A table has a unit of its own, which only a pairwise term tells.
    boolean tabled =
        written instanceof AnyOf choice
            && tooFar(choice) instanceof PairCost.Above above
            && above.measure() instanceof PairCost.Table;
    Margins margins = new Margins(problem, layout, tabled ? "" : problem.unit(), 1);
    return IntStream.range(0, problem.facilities().size())
        .filter(cost::concerns)
        .boxed()
        .flatMap(f -> margins.alone(f, written).stream())
        .min(BY_SPARE);
  }

  private static PairCost tooFar(AnyOf choice) {
    return choice.offence() instanceof AnyOffence mixed ? mixed.tooFar() : choice.offence();
  }

  private Optional<Slack> pairs(Product product) {
    Flows flows = product.flows();
    return IntStream.range(0, flows.size())
        .mapToObj(link -> measure(flows.from(link), flows.to(link), product.cost()))
        .flatMap(Optional::stream)
        .min(BY_SPARE);
  }

  /** Where any one of several will do, the best of them is the facility's case. */
  private Optional<Slack> alone(int facility, UnaryCost cost) {
    if (cost instanceof AreaOffences offences) {
      Stream<Slack> cases = toAreas(facility, offences.areas());
      return offences.any() ? cases.max(BY_SPARE) : cases.min(BY_SPARE);
    } else if (cost instanceof AnyOf choice) {
      AnyOffence offence =
          choice.offence() instanceof AnyOffence mixed
              ? mixed
              : new AnyOffence(choice.offence(), null, List.of());
      PairCost noWalk = offence.noWalk();
      Stream<Slack> toOthers =
          choice.othersOf(facility).stream()
              .filter(
                  other ->
                      noWalk == null || noWalk.between(layout.of(facility), layout.of(other)) == 0)
              .flatMap(other -> measure(facility, other, offence.tooFar()).stream());
      return Stream.concat(toOthers, toAreas(facility, offence.areas())).max(BY_SPARE);
    }
    return Optional.empty();
  }

  private Stream<Slack> toAreas(int facility, List<AreaRule> areas) {
    return areas.stream().flatMap(area -> measure(facility, facility, area).stream());
  }

  private Optional<Slack> measure(int a, int b, PairCost cost) {
    if (cost instanceof AreaLimit area) {
      return Optional.of(
          new Slack(
              name(a),
              area.distance().applyAsDouble(layout.of(a)),
              problem.unit(),
              "from " + area.name(),
              area.atLeast() ? Slack.Bound.AT_LEAST : Slack.Bound.AT_MOST,
              area.limit(),
              Optional.of(new Slack.Span(a, OptionalInt.empty(), Optional.of(area.region())))));
    } else if (cost instanceof Adjoining adjoining) {
      return Optional.of(contact(a, b, adjoining));
    } else if (cost instanceof PairCost.Below below) {
      return Optional.of(pair(a, b, below.measure(), Slack.Bound.AT_LEAST, below.limit()));
    } else if (cost instanceof PairCost.Above above) {
      return Optional.of(pair(a, b, above.measure(), Slack.Bound.AT_MOST, above.limit()));
    }
    return Optional.empty();
  }

  private Slack pair(int a, int b, PairCost measure, Slack.Bound bound, double limit) {
    double distance = factor * measure.between(layout.of(a), layout.of(b));
    return Slack.between(problem, a, b, distance, unit, bound, factor * limit);
  }

  private Slack contact(int a, int b, Adjoining adjoining) {
    String to = adjoining.area().orElse(name(b));
    return adjoining
        .contact(layout.of(a), layout.of(b))
        .map(
            contact ->
                new Slack(
                    name(a) + " shares",
                    contact.shared(),
                    problem.unit(),
                    "with " + to,
                    Slack.Bound.AT_LEAST,
                    contact.needed()))
        .orElseGet(
            () ->
                new Slack(
                    name(a),
                    adjoining.gap(layout.of(a), layout.of(b)),
                    problem.unit(),
                    "from " + to,
                    Slack.Bound.TOUCHING,
                    0));
  }

  private String name(int facility) {
    return problem.facilities().get(facility).name();
  }
}
