package org.laydown.solver.kind;

import java.util.List;
import java.util.Optional;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.WorkingLayout;

/**
 * How the papers' algorithms write and vary a layout on one kind of site. The genes are a placement
 * number for each facility. Scoring repairs whatever a change breaks.
 */
public interface Encoding {
  /** Scoring moves a facility with this gene to a random placement that is free. */
  int ANYWHERE = -1;

  /** No step of an algorithm looks at more than this many of a facility's placements. */
  int widestChoice();

  /** Every placement by its number, if they are few and the same for all facilities. */
  Optional<List<Placement>> commonPlacements();

  /** Whether a layout can leave a placement empty. */
  boolean hasVacancies();

  /** The numbers close to a placement, which a sample includes. Some may be no candidates. */
  int[] nearby(int placement);

  /** Gets a layout ready for {@link #nextPartner}, after it has changed. */
  default void prepareExchanges(WorkingLayout layout) {}

  /**
   * The first facility from {@code from} on whose exchange with this one may be priced below the
   * limit, or a number past the last facility. It passes by none that is, and may name one that is
   * not.
   */
  default int nextPartner(WorkingLayout layout, int facility, int from, double limit) {
    return from;
  }

  int[] randomGenes();

  /** Random replacement: so many of the movable facilities go elsewhere. */
  int[] replaced(int[] parent, int[] movable, int count);

  /** Pairwise interchange, so many times. */
  int[] interchanged(int[] parent, int[] movable, int count);

  /** Random keys, a point in a unit cube, that {@link #fromKeys} turns back into these genes. */
  double[] toKeys(int[] genes);

  int[] fromKeys(double[] keys);

  /** How many keys a layout has. */
  int dimensions();

  /** The phase that a facility is in, from 0. Only those of one phase compete for a placement. */
  default int phaseOf(int facility) {
    return 0;
  }

  /** The terms that heuristics may read, unary and pairwise ones on the problem's facilities. */
  default List<Term> terms(Problem problem) {
    return problem.terms();
  }

  /** Two facilities change genes. */
  static void exchange(int[] genes, int a, int b) {
    int kept = genes[a];
    genes[a] = genes[b];
    genes[b] = kept;
  }
}
