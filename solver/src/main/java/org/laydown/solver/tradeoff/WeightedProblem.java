package org.laydown.solver.tradeoff;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.Tradeoff;
import org.laydown.solver.geometry.GridTerms;
import org.laydown.solver.score.PhasePart;

/**
 * A problem with a weight on each of its two aims, as an ordinary problem. It has the same hard
 * terms, so its search space has the same placement numbers and candidates. A term of weight 0 is
 * left out.
 */
public final class WeightedProblem {
  private final Tradeoff tradeoff;
  private final double restWeight;
  private final double tradedWeight;

  private WeightedProblem(Tradeoff tradeoff, double restWeight, double tradedWeight) {
    this.tradeoff = tradeoff;
    this.restWeight = restWeight;
    this.tradedWeight = tradedWeight;
  }

  /** The problem with its plain cost as the only aim. */
  public static Problem withoutTradeoff(Problem problem) {
    return problem.tradeoff().isPresent() ? of(problem, 1, 1) : problem;
  }

  /** Neither weight may be negative. */
  static Problem of(Problem problem, double restWeight, double tradedWeight) {
    WeightedProblem weights =
        new WeightedProblem(problem.tradeoff().orElseThrow(), restWeight, tradedWeight);
    return problem.phases().isPresent() ? weights.phased(problem) : weights.single(problem);
  }

  private double weight(String name, boolean hard) {
    return hard ? 1 : tradeoff.terms().contains(name) ? tradedWeight : restWeight;
  }

  private Problem single(Problem problem) {
    Problem.Builder copy =
        Problem.builder(problem.facilities(), problem.space())
            .title(problem.title())
            .frame(problem.frame());
    problem.terrain().ifPresent(copy::terrain);
    for (int f = 0; f < problem.facilities().size(); f++) {
      if (problem.start(f).isPresent()) {
        copy.current(f, problem.start(f).get());
      }
    }
    for (Term term : problem.terms()) {
      if (!GridTerms.builtIn(problem, term)) {
        add(term, problem.definition(term), copy::add, copy::add);
      }
    }
    return copy.build();
  }

  private Problem phased(Problem whole) {
    Phases.Builder copy = Phases.builder();
    for (Phase phase : whole.phases().orElseThrow().all()) {
      copy.add(phase.name(), phase.lasting(), single(phase.problem()));
      for (PhasePart part : PhasePart.of(whole, phase)) {
        double weight = weight(part.name(), part.hard());
        if (part instanceof PhasePart.Arrivals arrivals) {
          add(arrivals.term(), arrivals.definition(), copy::onArrival, copy::onArrival);
        } else if (part instanceof PhasePart.Moves moves && weight != 0) {
          copy.onMove(part.name(), part.hard(), part.source(), Scaled.of(moves.cost(), weight));
        }
      }
    }
    return copy.build();
  }

  private void add(
      Term term,
      Optional<Definition> written,
      Consumer<Term> alone,
      BiConsumer<Term, Definition> defined) {
    double weight = weight(term.name(), term.hard());
    if (weight != 0) {
      Term scaled = Scaled.of(term, weight);
      written.ifPresentOrElse(
          definition -> defined.accept(scaled, Scaled.written(definition, weight)),
          () -> alone.accept(scaled));
    }
  }
}
