package org.laydown.solver.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Term;
import org.laydown.solver.engine.Budget;
import org.laydown.solver.ground.access.DiscAccess;
import org.laydown.solver.ground.access.Origin;
import org.laydown.solver.ground.access.Passages;
import org.laydown.solver.score.AnyOf;

/** Judges the hard joint terms when only some facilities are placed, for {@link BoxSearch}. */
final class JointConstraints {
  private static final int STEPS_A_FACILITY = 400;

  /** Stands for a facility that is not placed, where a term does not read it. */
  private static final Footprint NOWHERE = new Footprint(0, 0, 1, 1);

  private final Footprint[] footprints;
  private final Set<Integer> placed;
  private final List<BooleanSupplier> breaches = new ArrayList<>();

  JointConstraints(
      List<Term> hard,
      int facilities,
      Map<Integer, UnaryConstraints.FixedAt> pins,
      List<Integer> members) {
    footprints = new Footprint[facilities];
    Arrays.fill(footprints, NOWHERE);
    pins.forEach((f, pin) -> footprints[f] = pin.footprint());
    placed = new TreeSet<>(pins.keySet());
    placed.addAll(members);
    for (Term term : hard) {
      if (term instanceof Term.Unary unary && unary.cost() instanceof JointCost cost) {
        if (cost instanceof DiscAccess access && JointPlan.buildingsStand(access, pins)) {
          add(access);
        } else if (cost instanceof AnyOf any) {
          add(any);
        } else if (placed.containsAll(cost.reads())) {
          breaches.add(() -> broken(cost));
        }
      }
    }
  }

  /** More facilities open no way, so one that is cut off among these stays so. */
  private void add(DiscAccess access) {
    if (access.origin() instanceof Origin.Facility source && !placed.contains(source.index())) {
      return;
    }
    Passages passages = access.passages();
    List<Integer> boxes = placed.stream().filter(f -> access.ground().building(f) == null).toList();
    List<Integer> targets = placed.stream().filter(access::concerns).toList();
    breaches.add(
        () -> {
          boxes.forEach(f -> passages.put(f, footprints[f]));
          return !targets.stream().allMatch(passages::reaches);
        });
  }

  private void add(AnyOf any) {
    for (int f : placed) {
      List<Integer> others = any.othersOf(f);
      if (any.concerns(f) && placed.containsAll(others)) {
        breaches.add(
            () ->
                others.stream()
                    .allMatch(g -> any.offence().between(footprints[f], footprints[g]) != 0));
      }
    }
  }

  private boolean broken(JointCost cost) {
    boolean[] broken = {false};
    cost.forEachMatch(new Layout(List.of(footprints)), (a, b, amount) -> broken[0] |= amount > 0);
    return broken[0];
  }

  void put(int facility, Footprint at) {
    footprints[facility] = at;
  }

  /** Whether a term is broken wherever the other facilities stand. False if the budget is spent. */
  boolean broken(Budget budget) {
    return budget.spend((long) STEPS_A_FACILITY * placed.size() * breaches.size())
        && breaches.stream().anyMatch(BooleanSupplier::getAsBoolean);
  }
}
