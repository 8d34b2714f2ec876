package org.laydown.solver.location.tables;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds facilities that cost the same wherever they stand, so that swapping them changes nothing.
 */
public final class Twins {
  private static final int INDIFFERENT = -1;

  private final Tables tables;
  private final boolean strict;
  private final int[] kind;

  /** Strict twins also have the same constraints, and no joint term reads them. */
  public Twins(Tables tables, boolean strict) {
    this.tables = tables;
    this.strict = strict;
    kind = new int[tables.facilities()];
    for (int f = 0; f < kind.length; f++) {
      kind[f] = indifferent(f) ? INDIFFERENT : f;
      for (int earlier = 0; earlier < f && kind[f] == f; earlier++) {
        if (kind[earlier] == earlier && alike(earlier, f)) {
          kind[f] = earlier;
        }
      }
    }
  }

  private boolean indifferent(int f) {
    return tables.reach(false, f) == 0
        && !tables.readJointly(f, strict)
        && (!strict
            || (tables.reach(true, f) == 0
                && tables.candidates().of(f).length == tables.locations()));
  }

  /** The same number for twins. An index past the last facility stands for an empty location. */
  public int kind(int facility) {
    return facility < kind.length ? kind[facility] : INDIFFERENT;
  }

  private boolean alike(int a, int b) {
    return linksCarryOver(a, b)
        && linksCarryOver(b, a)
        && Arrays.equals(tables.unary(false, a), tables.unary(false, b))
        && (!strict
            || (!tables.readJointly(a, true)
                && !tables.readJointly(b, true)
                && Arrays.equals(tables.unary(true, a), tables.unary(true, b))
                && Arrays.equals(tables.candidates().of(a), tables.candidates().of(b))));
  }

  private boolean linksCarryOver(int a, int b) {
    for (Tables.FacilityFlows own : tables.flowsOf(a)) {
      QuadraticTerm.FlowRow links = own.links();
      for (int i = 0; (strict || !own.quadratic().hard()) && i < links.others().length; i++) {
        int other = links.others()[i] == b ? a : links.others()[i];
        if (own.quadratic().flow(b, other) != links.out()[i]
            || own.quadratic().flow(other, b) != links.in()[i]) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * A copy of a layout whose twins have changed places so as to agree with a model where they can.
   */
  public int[] aligned(int[] layout, int[] model) {
    int[] aligned = layout.clone();
    int[] holder = new int[tables.locations()];
    Arrays.fill(holder, -1);
    for (int f = 0; f < kind.length; f++) {
      holder[aligned[f]] = f;
    }
    for (int f = 0; f < kind.length; f++) {
      int twin = holder[model[f]];
      if (twin >= 0 && kind[twin] == kind[f]) {
        aligned[twin] = aligned[f];
        holder[aligned[twin]] = twin;
        aligned[f] = model[f];
        holder[model[f]] = f;
      }
    }
    for (int f = 0; tables.shared() && f < kind.length; f++) {
      // Within a location, anyone may change slots.
      if (tables.location(aligned[f]).index() == tables.location(model[f]).index()) {
        int neighbour = holder[model[f]];
        holder[aligned[f]] = neighbour;
        if (neighbour >= 0) {
          aligned[neighbour] = aligned[f];
        }
        aligned[f] = model[f];
        holder[model[f]] = f;
      }
    }
    return aligned;
  }

  /** How many facilities stand elsewhere, once twins have changed places to agree. */
  public int distance(int[] one, int[] other) {
    int[] aligned = aligned(other, one);
    int count = 0;
    for (int f = 0; f < one.length; f++) {
      count += one[f] == aligned[f] ? 0 : 1;
    }
    return count;
  }

  /** Whether two layouts differ only in twins, and in facilities that no cost depends on. */
  public boolean samePlan(int[] one, int[] other) {
    if (!(tables.shared()
        ? Arrays.equals(kindsByLocation(one), kindsByLocation(other))
        : sameKinds(one, other))) {
      return false;
    }
    return tables.jointTerms().stream()
        .allMatch(term -> term.hard() || Arrays.equals(amounts(term, one), amounts(term, other)));
  }

  private boolean sameKinds(int[] one, int[] other) {
    int[] kindAt = new int[tables.locations()];
    Arrays.fill(kindAt, INDIFFERENT);
    for (int f = 0; f < kind.length; f++) {
      kindAt[one[f]] = kind[f];
    }
    for (int f = 0; f < kind.length; f++) {
      if (kind[f] != INDIFFERENT && kindAt[other[f]] != kind[f]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Each facility's kind and location as one number, in rising order. Its slot makes no difference.
   */
  private long[] kindsByLocation(int[] at) {
    return IntStream.range(0, kind.length)
        .filter(f -> kind[f] != INDIFFERENT)
        .mapToLong(f -> (long) kind[f] * tables.locations() + tables.location(at[f]).index())
        .sorted()
        .toArray();
  }

  /**
   * The tables cannot tell whether a joint term treats twins alike, so its matches are compared.
   */
  private double[] amounts(JointMatches term, int[] at) {
    return term.byLocation(tables.layout(at), at);
  }
}
