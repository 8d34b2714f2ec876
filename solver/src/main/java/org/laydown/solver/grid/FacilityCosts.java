package org.laydown.solver.grid;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;

/** One facility's soft terms, laid out for pricing. All threads share it. */
final class FacilityCosts {
  private final int facility;
  private final StraightLinks straight;
  private final int[] rectilinearTo;
  private final double[] rectilinearWeight;
  private final PairLink[] links;
  private final FacilityTerms.Amount[] own;

  /**
   * The unary amounts by placement number, filled as they are asked for; empty if there is no room.
   * All bits 0 means not yet known. Threads that race write the same value.
   */
  private final double[] known;

  /** Whether a soft joint term reads this facility. */
  private final boolean joint;

  /** The unary amount if it is fixed, and else null. */
  private final @Nullable Double fixed;

  FacilityCosts(
      int facility,
      int facilities,
      FacilityTerms facilityTerms,
      int tableSize,
      boolean joint,
      @Nullable Footprint pin) {
    this.facility = facility;
    this.joint = joint;
    straight = new StraightLinks(facility, facilityTerms.straight, facilities);
    rectilinearTo = partners(facilityTerms.rectilinear);
    rectilinearWeight = weights(facilityTerms.rectilinear);
    links =
        facilityTerms.links.stream().filter(link -> !link.term().hard()).toArray(PairLink[]::new);
    own =
        facilityTerms.own.stream()
            .filter(part -> !part.hard())
            .map(FacilityTerms.UnaryPart::amount)
            .toArray(FacilityTerms.Amount[]::new);
    known = new double[own.length == 0 ? 0 : tableSize];
    fixed = pin == null ? null : sum(own, pin);
  }

  private static int[] partners(Map<Integer, Double> weights) {
    return weights.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  private static double[] weights(Map<Integer, Double> weights) {
    return weights.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Whether the cost is the same wherever this facility stands. */
  boolean indifferent() {
    return !joint && straight.isEmpty() && rectilinearTo.length + links.length + own.length == 0;
  }

  /** Whether it pays for centre distances and nothing else. */
  boolean distancesOnly() {
    return !joint && links.length + own.length == 0;
  }

  /** The unary terms. */
  double own(Positions at) {
    if (own.length == 0) {
      return 0;
    }
    if (fixed != null) {
      return fixed;
    }
    int number = at.number(facility);
    boolean tabled = number < known.length;
    if (tabled && Double.doubleToRawLongBits(known[number]) != 0) {
      return known[number];
    }
    double sum = sum(own, at.footprint(facility));
    if (tabled) {
      known[number] = sum == 0 ? -0.0 : sum;
    }
    return sum;
  }

  private static double sum(FacilityTerms.Amount[] amounts, Footprint footprint) {
    double sum = 0;
    for (FacilityTerms.Amount amount : amounts) {
      sum += amount.at(footprint);
    }
    return sum;
  }

  /** The links to and from all other facilities. */
  double shared(Positions at) {
    double[] xs = at.centreX;
    double[] ys = at.centreY;
    double x = xs[facility];
    double y = ys[facility];
    double sum = straight.cost(at);
    for (int i = 0; i < rectilinearTo.length; i++) {
      int other = rectilinearTo[i];
      sum += rectilinearWeight[i] * (Math.abs(x - xs[other]) + Math.abs(y - ys[other]));
    }
    for (PairLink link : links) {
      sum += link.amount(at, facility);
    }
    return sum;
  }
}
