package org.laydown.solver.score;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.MoveCost;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;

/** What one term or rule adds to a phased site's score in one phase. */
public sealed interface PhasePart {
  Phase phase();

  /** The name as written, without the phase. */
  String name();

  boolean hard();

  Source source();

  /** What its matches are multiplied by in the total. */
  default double factor() {
    return 1;
  }

  /**
   * Hands over its matches in a layout of the whole, before {@link #factor}, with the facilities
   * counted as in the phase.
   */
  void forEachMatch(Layout whole, Definition.Matches matches);

  /** The sum of its matches, before {@link #factor}. */
  default double amount(Layout whole) {
    Sum sum = new Sum();
    forEachMatch(whole, (a, b, amount) -> sum.add(amount));
    return sum.value();
  }

  /** The parts that make up one of the whole's terms. A hard term has exactly one. */
  static List<PhasePart> of(Term term) {
    return term instanceof Term.Unary unary && unary.cost() instanceof PhaseTotal total
        ? total.parts()
        : List.of();
  }

  /** All parts of a phased problem that belong to one phase, in the order of the whole's terms. */
  static List<PhasePart> of(Problem whole, Phase phase) {
    return whole.terms().stream()
        .flatMap(term -> of(term).stream())
        .filter(part -> part.phase().index() == phase.index())
        .toList();
  }

  /** Where a facility stood before it moved into a phase, or null if it has not moved. */
  static @Nullable Placement movedFrom(Phase phase, int facility, Layout whole) {
    OptionalInt before = phase.before(facility);
    if (before.isEmpty()) {
      return null;
    }
    Placement from = whole.of(phase.previous().orElseThrow().inWhole(before.getAsInt()));
    return phase.isMove(facility, from, whole.of(phase.inWhole(facility))) ? from : null;
  }

  /** A part that is an ordinary term on the phase's layout. */
  sealed interface OfTerm extends PhasePart {
    Term term();

    /** How the term was written, if it has a definition or is a joint term. */
    Optional<Definition> definition();

    @Override
    default String name() {
      return term().name();
    }

    @Override
    default boolean hard() {
      return term().hard();
    }

    @Override
    default Source source() {
      return term().source();
    }

    @Override
    default void forEachMatch(Layout whole, Definition.Matches matches) {
      Layout layout = phase().layout(whole);
      definition()
          .ifPresentOrElse(
              written -> written.forEachMatch(layout, matches),
              () -> PlainScorer.visit(phase().problem(), term(), layout, matches));
    }
  }

  /** One of the phase's own terms. A soft one counts for as long as the phase lasts. */
  record Standing(Phase phase, Term term) implements OfTerm {
    @Override
    public double factor() {
      return hard() ? 1 : phase.lasting();
    }

    @Override
    public Optional<Definition> definition() {
      return phase.problem().definition(term);
    }
  }

  /** A rule on arrivals. It counts once. */
  record Arrivals(Phase phase, Term term, @Nullable Definition written) implements OfTerm {
    @Override
    public Optional<Definition> definition() {
      return written == null ? phase.problem().definition(term) : Optional.of(written);
    }
  }

  /** A rule on the moves into the phase, or a {@code stay}. */
  record Moves(Phase phase, String name, boolean hard, Source source, MoveCost cost)
      implements PhasePart {
    @Override
    public void forEachMatch(Layout whole, Definition.Matches matches) {
      for (int f = 0; f < phase.problem().facilities().size(); f++) {
        Placement from = cost.concerns(f) ? movedFrom(phase, f, whole) : null;
        if (from != null) {
          matches.add(f, f, cost.of(f, from, other -> whole.of(phase.inWhole(other))));
        }
      }
    }
  }

  /** 1 for each move of these facilities. */
  record Stay(Set<Integer> facilities) implements MoveCost {
    @Override
    public double of(int facility, Placement from, IntFunction<Placement> after) {
      return concerns(facility) ? 1 : 0;
    }

    @Override
    public boolean concerns(int facility) {
      return facilities.contains(facility);
    }
  }
}
