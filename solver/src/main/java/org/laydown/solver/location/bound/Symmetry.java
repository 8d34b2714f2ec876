package org.laydown.solver.location.bound;

import java.util.Arrays;
import org.laydown.solver.location.bound.BranchAndBound.Wanted;
import org.laydown.solver.location.tables.QuadraticTerm;
import org.laydown.solver.location.tables.Tables;

/**
 * The exchanges of facilities and of locations that a search need not tell apart. The free slots of
 * one location are always among them.
 */
record Symmetry(Automorphisms facilities, Automorphisms locations) {
  /** On more locations, no tree is finished by leaving out images. */
  private static final int MOST_LOCATIONS = 128;

  static Symmetry of(Tables tables, Wanted wanted) {
    int[] twins = new int[tables.facilities()];
    for (int f = 0; f < twins.length; f++) {
      twins[f] = wanted == Wanted.EVERY_LAYOUT ? f : tables.twins().kind(f);
    }
    int[] slots = new int[tables.locations()];
    for (int p = 0; p < slots.length; p++) {
      slots[p] = tables.location(p).index();
    }
    if (wanted != Wanted.CHEAPEST || tables.locations() > MOST_LOCATIONS) {
      return new Symmetry(new Automorphisms(twins), new Automorphisms(slots));
    }
    // The tables cannot tell what a joint term makes of a location.
    Locations places = new Locations(tables);
    return new Symmetry(
        new Automorphisms(twins, new Facilities(tables)),
        tables.jointTerms().isEmpty()
            ? new Automorphisms(Automorphisms.twins(places, slots.length), places)
            : new Automorphisms(slots));
  }

  private record Facilities(Tables tables) implements Automorphisms.Graph {
    @Override
    public boolean sameVertex(int one, int other) {
      return !tables.readJointly(one, true)
          && !tables.readJointly(other, true)
          && Arrays.equals(tables.unary(false, one), tables.unary(false, other))
          && Arrays.equals(tables.unary(true, one), tables.unary(true, other))
          && Arrays.equals(tables.candidates().of(one), tables.candidates().of(other));
    }

    @Override
    public boolean sameEdge(int a, int b, int c, int d) {
      return (a == c && b == d) || (carriesOver(a, b, c, d) && carriesOver(c, d, a, b));
    }

    private boolean carriesOver(int a, int b, int c, int d) {
      for (Tables.FacilityFlows own : tables.flowsOf(a)) {
        int link = Arrays.binarySearch(own.links().others(), b);
        if (link >= 0 && own.links().out()[link] != own.quadratic().flow(c, d)) {
          return false;
        }
      }
      return true;
    }
  }

  private record Locations(Tables tables) implements Automorphisms.Graph {
    @Override
    public boolean sameVertex(int one, int other) {
      for (int f = 0; f < tables.facilities(); f++) {
        if (tables.unary(false, f)[one] != tables.unary(false, f)[other]
            || tables.unary(true, f)[one] != tables.unary(true, f)[other]
            || tables.candidates().allows(f, one) != tables.candidates().allows(f, other)) {
          return false;
        }
      }
      return true;
    }

    @Override
    public boolean sameEdge(int a, int b, int c, int d) {
      for (QuadraticTerm term : tables.quadratics()) {
        if (term.distance(a, b) != term.distance(c, d)) {
          return false;
        }
      }
      return true;
    }
  }
}
