package org.laydown.solver.location.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;
import org.laydown.solver.engine.Heap;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Tolerance;

/**
 * A location site's terms as numbers: one unary table for each hardness, the quadratic terms, and
 * the joint terms, which no table can hold.
 */
public final class Tables {
  /**
   * Rules that give every pair its own function would take n²m² numbers. Past this many, or past
   * {@link #QUADRATICS_ALWAYS_TABULATED} tables if that is more, nothing is tabulated.
   */
  private static final double MOST_CELLS = 16e6;

  private static final int QUADRATICS_ALWAYS_TABULATED = 24;

  /** Rounding grows more slowly than the number of summands, so more than these are not counted. */
  private static final int MOST_SUMMANDS = 500;

  private record Key(boolean hard, PairCost cost) {}

  /** One facility's flows in one quadratic term. */
  public record FacilityFlows(QuadraticTerm quadratic, QuadraticTerm.FlowRow links) {}

  private final int facilities;
  private final int locations;
  private final List<Location> places;
  private final double[][] soft;
  private final double[][] hard;
  private final List<QuadraticTerm> quadratics = new ArrayList<>();
  private final List<List<FacilityFlows>> flowsOf = new ArrayList<>();
  private final List<JointMatches> jointTerms = new ArrayList<>();
  private final Magnitudes softSizes;
  private final Magnitudes hardSizes;
  private final boolean tabulated;
  private final Candidates candidates;
  private final boolean constrained;
  private @Nullable Twins twins;

  public Tables(List<Term> terms, int facilities, List<Location> places, int threads) {
    this.facilities = facilities;
    this.places = places;
    locations = places.size();
    softSizes = new Magnitudes();
    hardSizes = new Magnitudes();
    Map<Key, List<Flows>> merged = merge(terms);
    double square = (double) locations * locations;
    tabulated =
        merged.size() <= QUADRATICS_ALWAYS_TABULATED || merged.size() * square <= MOST_CELLS;
    double links = merged.values().stream().flatMap(List::stream).mapToDouble(Flows::size).sum();
    Heap.require(
        (tabulated ? 24 * merged.size() * square : 0)
            + 60 * links
            + (32 + 24.0 * threads) * facilities * locations);
    soft = new double[facilities][locations];
    hard = new double[facilities][locations];
    double[] amounts = new double[locations];
    for (int f = 0; f < facilities; f++) {
      flowsOf.add(new ArrayList<>());
      for (Term term : terms) {
        if (term instanceof Term.Unary unary
            && !(unary.cost() instanceof JointCost)
            && unary.cost().concerns(f)) {
          for (int p = 0; p < locations; p++) {
            amounts[p] = unary.cost().at(f, places.get(p));
          }
          addUnary(term.hard(), f, amounts);
        }
      }
    }
    merged.forEach(this::addQuadratic);
    for (Term term : terms) {
      // The slots alone keep a location from holding too many.
      boolean met = Occupancy.of(term).filter(shared -> !shared.limitedByArea()).isPresent();
      if (term instanceof Term.Unary unary && unary.cost() instanceof JointCost joint && !met) {
        addJoint(term, joint);
      }
    }
    candidates = new Candidates(hard, locations);
    constrained = canBreak();
    if (candidates.hallSet().isEmpty()) {
      Arrays.fill(hard, new double[locations]);
    }
  }

  /** The same site with other soft numbers or quadratic terms. */
  Tables(Tables original, double[][] soft, List<QuadraticTerm> quadratics) {
    facilities = original.facilities;
    locations = original.locations;
    places = original.places;
    this.soft = soft;
    hard = original.hard;
    jointTerms.addAll(original.jointTerms);
    softSizes = original.softSizes;
    hardSizes = original.hardSizes;
    tabulated = original.tabulated;
    candidates = original.candidates;
    twins = original.twins();
    for (int f = 0; f < facilities; f++) {
      flowsOf.add(new ArrayList<>());
    }
    quadratics.forEach(this::keep);
    constrained = canBreak();
  }

  private boolean canBreak() {
    return !candidates.hallSet().isEmpty()
        || quadratics.stream().anyMatch(QuadraticTerm::hard)
        || jointTerms.stream().anyMatch(JointMatches::hard);
  }

  /** The same site without some quadratic terms. Its twins stay those of the whole site. */
  public Tables without(List<QuadraticTerm> terms) {
    return new Tables(
        this, soft, quadratics.stream().filter(term -> !terms.contains(term)).toList());
  }

  /** These tables, or a copy whose {@link ProhibitiveCells} are scaled down. */
  public Tables forLocalSearch() {
    return tabulated ? ProhibitiveCells.scaledDown(this) : this;
  }

  private static Map<Key, List<Flows>> merge(List<Term> terms) {
    Map<Key, List<Flows>> merged = new LinkedHashMap<>();
    for (Term term : terms) {
      if (term instanceof Term.Pairwise pairwise) {
        for (Product product : pairwise.products()) {
          if (product.flows().size() > 0) {
            merged
                .computeIfAbsent(new Key(term.hard(), product.cost()), key -> new ArrayList<>())
                .add(product.flows());
          }
        }
      }
    }
    return merged;
  }

  private void addUnary(boolean ofHard, int facility, double[] amounts) {
    double[] row = (ofHard ? hard : soft)[facility];
    for (int p = 0; p < locations; p++) {
      row[p] += amounts[p];
    }
    (ofHard ? hardSizes : softSizes).add(amounts);
  }

  private void addQuadratic(Key key, List<Flows> products) {
    QuadraticTerm quadratic =
        new QuadraticTerm(key.hard(), key.cost(), products, facilities, places, tabulated);
    Magnitudes sizes = key.hard() ? hardSizes : softSizes;
    boolean wholeDistances = quadratic.wholeDistances();
    double[] amounts = new double[locations];
    for (Flows flows : products) {
      for (int link = 0; link < flows.size(); link++) {
        double weight = flows.weight(link);
        if (flows.from(link) == flows.to(link)) {
          for (int p = 0; p < locations; p++) {
            amounts[p] = weight * key.cost().between(places.get(p), places.get(p));
          }
          addUnary(key.hard(), flows.from(link), amounts);
        } else {
          sizes.add(
              weight * quadratic.least(),
              weight * quadratic.most(),
              wholeDistances && weight == Math.rint(weight));
        }
      }
    }
    if (quadratic.members().iterator().hasNext() && (quadratic.spread() > 0 || !tabulated)) {
      keep(quadratic);
    }
  }

  private void keep(QuadraticTerm quadratic) {
    quadratics.add(quadratic);
    for (int f : quadratic.members()) {
      flowsOf.get(f).add(new FacilityFlows(quadratic, quadratic.links(f)));
    }
  }

  private void addJoint(Term term, JointCost cost) {
    Heap.require((double) Double.BYTES * cost.reads().size() * locations);
    JointMatches joint = new JointMatches(term, cost, facilities, places);
    jointTerms.add(joint);
    for (int f = 0; f < facilities; f++) {
      if (joint.reads(f)) {
        addUnary(term.hard(), f, joint.bounds(f));
      }
    }
    if (!term.hard()) {
      softSizes.add(joint.leastEver(), 0, false); // Nothing says that its amounts are whole.
    }
  }

  public int facilities() {
    return facilities;
  }

  /** How many {@link Slots} there are. */
  public int locations() {
    return locations;
  }

  /** How many of the slots are different locations. They are the first ones. */
  public int distinctLocations() {
    return Slots.locations(places);
  }

  /** Whether some location holds several facilities. */
  public boolean shared() {
    return distinctLocations() < locations;
  }

  public Candidates candidates() {
    return candidates;
  }

  /** Facilities that can change places without changing any score. */
  public synchronized Twins twins() {
    if (twins == null) {
      twins = new Twins(this, true);
    }
    return twins;
  }

  /** Whether a layout on the candidates can still break a constraint. */
  public boolean constrained() {
    return constrained;
  }

  public List<QuadraticTerm> quadratics() {
    return quadratics;
  }

  public List<JointMatches> jointTerms() {
    return jointTerms;
  }

  /** Whether a soft joint term reads a facility, or a hard one if those count too. */
  public boolean readJointly(int facility, boolean alsoHard) {
    for (JointMatches term : jointTerms) {
      if (term.reads(facility) && (alsoHard || !term.hard())) {
        return true;
      }
    }
    return false;
  }

  /** The layout with these location numbers. Those past the last facility are ignored. */
  public Layout layout(int[] at) {
    Placement[] placements = new Placement[facilities];
    for (int f = 0; f < facilities; f++) {
      placements[f] = places.get(at[f]);
    }
    return new Layout(List.of(placements));
  }

  public Location location(int index) {
    return places.get(index);
  }

  public List<FacilityFlows> flowsOf(int facility) {
    return flowsOf.get(facility);
  }

  /**
   * What a facility costs by itself at each location, links to itself included. The hard amounts
   * are all 0 where the candidates stand in for them.
   */
  public double[] unary(boolean ofHard, int facility) {
    return (ofHard ? hard : soft)[facility];
  }

  /** Whether distances are stored, which the local field needs. */
  public boolean tabulated() {
    return tabulated;
  }

  /** Whether every layout's cost is a whole number that sums and halves keep exact. */
  public boolean wholeCosts() {
    return softSizes.exact();
  }

  /** The same of the hard total. */
  public boolean wholeHard() {
    return hardSizes.exact();
  }

  /**
   * How far a cost or a bound that was added up from these tables may be from the written one. That
   * depends on its own size and on what can cancel in it, and not on large cells that it avoids.
   */
  public double rounding(double cost) {
    double operations = 16 + 2.0 * Math.min(MOST_SUMMANDS, facilities + quadratics.size());
    return wholeCosts()
        ? 0
        : operations * Tolerance.UNIT_ROUNDOFF * (Math.abs(cost) + 2 * softSizes.negative());
  }

  /** The largest hard amount that may be only what is left of products that cancel. */
  public double hardNoise() {
    return wholeHard() ? 0 : 1e-12 * hardSizes.negative();
  }

  /** The score of a layout on the candidates, added up afresh. */
  public ScoredLayout score(int[] at) {
    double hardTotal = hard(at);
    double cost = total(false, at);
    for (JointMatches term : jointTerms) {
      double remainder = term.remainder(layout(at), at);
      hardTotal += term.hard() ? remainder : 0;
      cost += term.hard() ? 0 : remainder;
    }
    return new ScoredLayout(at, hardTotal, cost);
  }

  /** The hard total of a layout on the candidates, without the joint terms' remainders. */
  public double hard(int[] at) {
    return constrained ? Math.max(0, total(true, at)) : 0;
  }

  /** The soft or the hard total of a layout, without the joint terms' remainders. */
  public double total(boolean ofHard, int[] at) {
    double total = 0;
    for (int a = 0; a < facilities; a++) {
      double sum = unary(ofHard, a)[at[a]];
      for (FacilityFlows own : flowsOf.get(a)) {
        if (own.quadratic().hard() == ofHard) {
          int[] others = own.links().others();
          double[] out = own.links().out();
          for (int i = 0; i < others.length; i++) {
            sum += out[i] * own.quadratic().distance(at[a], at[others[i]]);
          }
        }
      }
      total += sum;
    }
    return total;
  }

  /**
   * How the soft or hard total changes when a and b change places, from their links alone. An index
   * past the last facility stands for an empty location.
   */
  public double swapChange(boolean ofHard, int[] at, int a, int b) {
    return moveChange(ofHard, at, a, b) + moveChange(ofHard, at, b, a);
  }

  private double moveChange(boolean ofHard, int[] at, int mover, int partner) {
    if (mover >= facilities) {
      return 0;
    }
    int from = at[mover];
    int to = at[partner];
    double change = unary(ofHard, mover)[to] - unary(ofHard, mover)[from];
    for (FacilityFlows own : flowsOf.get(mover)) {
      QuadraticTerm quadratic = own.quadratic();
      if (quadratic.hard() != ofHard) {
        continue;
      }
      int[] others = own.links().others();
      double[] out = own.links().out();
      double[] in = own.links().in();
      for (int i = 0; i < others.length; i++) {
        int there = at[others[i]];
        if (there == to) {
          change += out[i] * (quadratic.distance(to, from) - quadratic.distance(from, to));
          continue;
        }
        if (out[i] != 0) {
          change += out[i] * (quadratic.distance(to, there) - quadratic.distance(from, there));
        }
        if (in[i] != 0) {
          change += in[i] * (quadratic.distance(there, to) - quadratic.distance(there, from));
        }
      }
    }
    return change;
  }

  public static double range(double[] row) {
    double least = row[0];
    double most = row[0];
    for (double value : row) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    return most - least;
  }

  /** A bound on how far moving this facility alone can change {@link #total}. */
  public double reach(boolean ofHard, int facility) {
    double reach = range(unary(ofHard, facility));
    for (FacilityFlows own : flowsOf.get(facility)) {
      if (own.quadratic().hard() == ofHard) {
        for (int i = 0; i < own.links().others().length; i++) {
          double flow = Math.abs(own.links().out()[i]) + Math.abs(own.links().in()[i]);
          reach += flow * own.quadratic().spread();
        }
      }
    }
    return reach;
  }
}
