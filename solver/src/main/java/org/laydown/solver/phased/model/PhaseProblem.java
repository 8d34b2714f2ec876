package org.laydown.solver.phased.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;
import org.laydown.solver.geometry.GridTerms;
import org.laydown.solver.location.tables.Occupancy;
import org.laydown.solver.score.PhasePart;

/**
 * One phase as the search sees it: an ordinary problem whose cost, times the lasting, is all that
 * the phase adds but for the moves. So its rules on arrivals are divided by the lasting.
 *
 * @param origins for each of the problem's terms, the whole's term that it is a part of
 */
public record PhaseProblem(Phase phase, Problem problem, List<Term> origins) {
  /** A phase of the whole, with only some of the whole's terms. A grid keeps its own two. */
  static PhaseProblem of(Problem whole, Phase phase, Predicate<Term> kept) {
    Problem own = phase.problem();
    Problem.Builder builder = Problem.builder(own.facilities(), own.space());
    own.terrain().ifPresent(builder::terrain);
    for (int f = 0; f < own.facilities().size(); f++) {
      int facility = f;
      whole.start(phase.inWhole(f)).ifPresent(at -> builder.current(facility, at));
    }
    List<Term> origins = new ArrayList<>();
    List<Term> builtIn = new ArrayList<>();
    for (Term total : whole.terms()) {
      for (PhasePart part : PhasePart.of(total)) {
        if (part.phase().index() != phase.index() || !(part instanceof PhasePart.OfTerm written)) {
          continue;
        }
        if (GridTerms.builtIn(own, written.term())) {
          builtIn.add(total);
        } else if (Occupancy.of(written.term()).isPresent()) {
          builder.add(slotted(whole, written.term(), kept.test(total)));
          origins.add(total);
        } else if (kept.test(total)) {
          add(builder, written, "#" + origins.size());
          origins.add(total);
        }
      }
    }
    origins.addAll(builtIn);
    return new PhaseProblem(phase, builder.build(), List.copyOf(origins));
  }

  /** A location keeps its slots whichever terms are kept, and has as many in every phase. */
  private static Term slotted(Problem whole, Term term, boolean kept) {
    int most =
        whole.phases().orElseThrow().all().stream()
            .mapToInt(each -> each.problem().facilities().size())
            .max()
            .orElse(0);
    Occupancy shared = Occupancy.of(term).orElseThrow().slottedFor(most);
    return new Term.Unary(term.name(), true, term.source(), kept ? shared : shared.byCountAlone());
  }

  private static void add(Problem.Builder builder, PhasePart.OfTerm part, String suffix) {
    if (part instanceof PhasePart.Arrivals && !part.hard()) {
      builder.add(ScaledTerms.of(part.term(), part.name() + suffix, 1 / part.phase().lasting()));
    } else {
      part.definition()
          .ifPresentOrElse(
              written -> builder.add(part.term(), written), () -> builder.add(part.term()));
    }
  }

  /** The whole's terms that some of this problem's terms belong to. */
  public List<Term> inWhole(List<Term> terms) {
    Set<Term> wanted = Collections.newSetFromMap(new IdentityHashMap<>());
    wanted.addAll(terms);
    return IntStream.range(0, origins.size())
        .filter(i -> wanted.contains(problem.terms().get(i)))
        .mapToObj(origins::get)
        .toList();
  }
}
