package org.laydown.solver.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.geometry.GridTerms;
import org.laydown.solver.geometry.Offsets;
import org.laydown.solver.score.PlainScorer;

/**
 * Finds hard terms that cannot all be met, whichever algorithm has run. Every layout breaks a part
 * of any such conflict, so the search starts from what the least broken layout breaks, and takes in
 * the facilities that share a constraint with those, ring by ring.
 */
final class Conflicts implements ConflictSearch {
  private static final long WORK_TO_FIND = 400_000_000;
  private static final long WORK_TO_SHORTEN = 300_000_000;
  private static final int MOST_BREACHES = 12;
  private static final int SMALL_JOINT_TERM = 6;

  private final Problem problem;
  private final SinglePhaseSpace searchSpace;
  private final List<Term> hard;

  Conflicts(Problem problem, SinglePhaseSpace searchSpace) {
    this.problem = problem;
    this.searchSpace = searchSpace;
    hard = problem.terms().stream().filter(Term::hard).toList();
  }

  private BitSet everyFacility() {
    BitSet all = new BitSet();
    all.set(0, problem.facilities().size());
    return all;
  }

  /** A conflict, if the facilities around a layout's breaches show one. */
  @Override
  public Optional<List<Term>> behind(Layout layout) {
    BitSet[] neighbours = neighbours(layout);
    Set<BitSet> suspects = new LinkedHashSet<>();
    List<BitSet> rings = breaches(layout);
    suspects.addAll(rings);
    rings.forEach(breach -> suspects.add(grown(breach, neighbours, 2)));
    for (int ring = 0; ring < 3; ring++) {
      rings = rings.stream().map(inner -> grown(inner, neighbours, 1)).toList();
      suspects.addAll(rings);
    }
    suspects.add(everyFacility());
    long left = WORK_TO_FIND;
    for (BitSet facilities : suspects) {
      long share = left / Math.min(4, suspects.size());
      Budget budget = new Budget(share);
      if (searchSpace.unsatisfiable(hard, facilities, budget)) {
        return Optional.of(explain(hard, facilities));
      }
      left -= share - Math.max(0, budget.left());
    }
    return Optional.empty();
  }

  /**
   * A conflict without the terms that it was shown not to need, and with the fixes that the others
   * rest on. With these terms alone, the site is still infeasible.
   */
  @Override
  public List<Term> explain(List<Term> conflict) {
    return explain(conflict, everyFacility());
  }

  /** The same for a conflict that these facilities alone have shown. */
  private List<Term> explain(List<Term> conflict, BitSet witnesses) {
    List<Term> needed = new ArrayList<>(conflict);
    BitSet involved = (BitSet) witnesses.clone();
    conflict.forEach(term -> fixedBy(term).ifPresent(involved::set));
    needed.removeIf(term -> !concerns(term, involved));
    Budget budget = new Budget(WORK_TO_SHORTEN);
    for (int i = needed.size() - 1; i >= 0 && budget.left() > 0; i--) {
      Term term = needed.remove(i);
      // A grid always has its own two terms, so they are never left out.
      if (GridTerms.builtIn(problem, term)
          || !searchSpace.unsatisfiable(needed, witnesses, budget)) {
        needed.add(i, term);
      }
    }
    Set<Term> named = Collections.newSetFromMap(new IdentityHashMap<>());
    named.addAll(needed);
    Set<Integer> fixed = new HashSet<>();
    needed.forEach(term -> problem.definition(term).ifPresent(d -> fixed.addAll(d.takenAsFixed())));
    if (problem.terrain().isPresent() && needed.stream().anyMatch(this::mayReadTerrain)) {
      hard.stream().filter(this::mayShapeTerrain).forEach(named::add);
    }
    return hard.stream()
        .filter(term -> named.contains(term) || fixedBy(term).filter(fixed::contains).isPresent())
        .toList();
  }

  /** Whether a term may measure a walk or a way in, which goes round buildings and obstacles. */
  private boolean mayReadTerrain(Term term) {
    if (term instanceof Term.Pairwise pairwise && problem.definition(term).isEmpty()) {
      return !GridTerms.builtIn(problem, term)
          && !pairwise.products().stream().map(Product::cost).allMatch(Offsets::isLimit);
    }
    return problem.definition(term).isPresent();
  }

  /** A fix makes a building, and an obstacle or a boundary is closed to every facility. */
  private boolean mayShapeTerrain(Term term) {
    return fixedBy(term).isPresent()
        || (term instanceof Term.Unary unary
            && problem.definition(term).isEmpty()
            && IntStream.range(0, problem.facilities().size()).allMatch(unary.cost()::concerns));
  }

  private static Optional<Integer> fixedBy(Term term) {
    return term instanceof Term.Unary unary && unary.cost() instanceof UnaryCost.Fixed fix
        ? Optional.of(fix.facility())
        : Optional.empty();
  }

  private static boolean concerns(Term term, BitSet facilities) {
    if (term instanceof Term.Unary unary) {
      return facilities.stream()
          .anyMatch(
              unary.cost() instanceof JointCost joint && joint.wholeSite()
                  ? joint.reads()::contains
                  : unary.cost()::concerns);
    }
    for (Product product : ((Term.Pairwise) term).products()) {
      Flows links = product.flows();
      for (int link = 0; link < links.size(); link++) {
        if (facilities.get(links.from(link)) || facilities.get(links.to(link))) {
          return true;
        }
      }
    }
    return false;
  }

  private List<BitSet> breaches(Layout layout) {
    Set<BitSet> breaches = new LinkedHashSet<>();
    for (Term term : hard) {
      PlainScorer.visit(
          problem,
          term,
          layout,
          (a, b, amount) -> {
            if (amount > 0 && breaches.size() < MOST_BREACHES) {
              BitSet pair = new BitSet();
              pair.set(a);
              pair.set(b);
              breaches.add(pair);
            }
          });
    }
    return List.copyOf(breaches);
  }

  /** For each facility, those with which it shares one of the user's constraints. */
  private BitSet[] neighbours(Layout layout) {
    BitSet[] neighbours = new BitSet[problem.facilities().size()];
    Arrays.setAll(neighbours, facility -> new BitSet());
    for (Term term : hard) {
      if (term instanceof Term.Pairwise pairwise && !GridTerms.builtIn(problem, term)) {
        for (Product product : pairwise.products()) {
          Flows links = product.flows();
          for (int link = 0; link < links.size(); link++) {
            neighbours[links.from(link)].set(links.to(link));
            neighbours[links.to(link)].set(links.from(link));
          }
        }
      } else if (term instanceof Term.Unary unary && unary.cost() instanceof JointCost joint) {
        link(neighbours, joint, layout);
      }
    }
    return neighbours;
  }

  /** A large joint term links a facility only to those whose move could mend its breach. */
  private static void link(BitSet[] neighbours, JointCost joint, Layout layout) {
    for (int read : joint.reads()) {
      if (joint.reads().size() <= SMALL_JOINT_TERM) {
        joint.reads().forEach(neighbours[read]::set);
      } else {
        joint.forEachMatch(
            layout,
            Set.of(read),
            (a, b, amount) -> {
              if (amount > 0) {
                neighbours[a].set(read);
                neighbours[read].set(a);
              }
            });
      }
    }
  }

  /** Some facilities, and all that share a constraint with at least so many of them. */
  private static BitSet grown(BitSet facilities, BitSet[] neighbours, int least) {
    BitSet grown = (BitSet) facilities.clone();
    for (int other = 0; other < neighbours.length; other++) {
      BitSet shared = (BitSet) neighbours[other].clone();
      shared.and(facilities);
      if (shared.cardinality() >= least) {
        grown.set(other);
      }
    }
    return grown;
  }
}
