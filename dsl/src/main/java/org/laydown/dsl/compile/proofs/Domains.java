package org.laydown.dsl.compile.proofs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Placement;

/** Where each facility can still stand, as far as is known without a search. */
public interface Domains {
  /** Two facilities, or the same one twice, and a placement of each that can occur. */
  record Witness(int from, Placement here, int to, Placement there) {}

  /** Something about a link at two placements. If it holds, it holds for larger weights too. */
  @FunctionalInterface
  interface Trial {
    boolean holds(double weight, Placement from, Placement to);
  }

  /** The placements that no constraint has been shown to rule out. */
  List<Placement> placements(int facility);

  /**
   * Those, or about so many of them from all over the site where it would take long to list all.
   */
  default List<Placement> sample(int facility, int most) {
    return placements(facility);
  }

  /**
   * The same, found one by one and spread over the site.
   *
   * @param most how many to try at most
   */
  Stream<Placement> spread(int facility, long most);

  /** How many placements there are to try. */
  long count(int facility);

  /** The placements left at the same location, or at the same corner either way round. */
  List<Placement> at(int facility, Placement spot);

  /** The constraints that may have a part in keeping a facility off the other placements. */
  Set<CompiledTerm> confining(int facility);

  /**
   * Looks for a link and placements that pass a test.
   *
   * @param trials how many to try where there are too many to try all
   * @param fewest how many to try for each link, even if that makes more
   */
  Optional<Witness> find(Flows links, Trial test, int trials, int fewest);

  /** The largest size of a weight. */
  static double largestWeight(Flows links) {
    double largest = 0;
    for (int link = 0; link < links.size(); link++) {
      largest = Math.max(largest, Math.abs(links.weight(link)));
    }
    return largest;
  }
}
