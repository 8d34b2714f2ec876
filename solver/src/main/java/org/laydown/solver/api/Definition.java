package org.laydown.solver.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A term as its author wrote it, match by match. A term's own costs may be folded and factored so
 * that the search is fast. If it has a definition, every reported figure comes from that instead.
 * It must be pure and safe to call from any thread.
 */
@FunctionalInterface
public interface Definition {
  /** Takes the matches of a term. */
  @FunctionalInterface
  interface Matches {
    /** Takes one match. For a match of one facility, both indexes are the same. */
    void add(int facility, int other, double amount);
  }

  /** Hands over each match in a layout. Those whose amount is 0 may be left out. */
  void forEachMatch(Layout layout, Matches matches);

  /**
   * Hands over the matches whose amounts can change when these facilities move. It may hand over
   * others too, but then in every layout.
   */
  default void forEachMatch(Layout layout, Set<Integer> movers, Matches matches) {
    forEachMatch(layout, matches);
  }

  /**
   * The facilities that the term's own costs take to stand where they are fixed. A conflict that
   * needs the term also needs the terms that fix these.
   */
  default Set<Integer> takenAsFixed() {
    return Set.of();
  }

  /** What explains one facility's match, such as "12 m from Crane", or empty. */
  default String detail(Layout layout, int facility) {
    return "";
  }

  /**
   * Why a match comes to its amount.
   *
   * @param text such as "nearest is WC2, 31 m", or empty
   * @param facilities those that decided it, by index
   */
  record Reason(String text, List<Integer> facilities) {
    /** Copies the list. */
    public Reason {
      facilities = List.copyOf(facilities);
    }
  }

  /** The reason for a match that other facilities can decide. It takes the place of the detail. */
  default Optional<Reason> reason(Layout layout, int facility, int other) {
    return Optional.empty();
  }

  /**
   * Whether the term has at most one match, which is about the whole site. It is handed over as
   * that of any one facility, and reports share it among those in its {@link #reason}.
   */
  default boolean wholeSite() {
    return false;
  }
}
