package org.laydown.dsl.compile.proofs;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.space.GridSpace;
import org.laydown.dsl.compile.space.LocationSpace;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/** Checks the fixed facilities against each other and against every other constraint. */
public final class FixedFacilities {
  private final Context context;
  private final Inventory inventory;
  private final List<CompiledTerm> hard;
  private final Map<Integer, CompiledTerm> fixes = new LinkedHashMap<>();

  /** Those of which a conflict has been reported: one is enough for each. */
  private final BitSet reported = new BitSet();

  private FixedFacilities(Context context, Inventory inventory, List<CompiledTerm> hard) {
    this.hard = hard;
    this.context = context;
    this.inventory = inventory;
  }

  /**
   * @param hard the constraints, with the fixes first
   */
  public static void check(Context context, Inventory inventory, List<CompiledTerm> hard) {
    FixedFacilities check = new FixedFacilities(context, inventory, hard);
    for (CompiledTerm clause : hard) {
      if (clause.sort() == CompiledTerm.Sort.FIX) {
        check.fix(clause);
      } else if (clause.term() instanceof Term.Unary unary) {
        check.alone(clause, unary.cost());
      } else if (clause.term() instanceof Term.Pairwise pairwise && !check.fixes.isEmpty()) {
        pairwise.products().forEach(product -> check.together(clause, pairwise, product));
      }
    }
  }

  public static Placement at(CompiledTerm fix) {
    return fix.fixed().orElseThrow().placement();
  }

  private void fix(CompiledTerm clause) {
    int facility = clause.fixed().orElseThrow().facility();
    Placement at = at(clause);
    CompiledTerm earlier = fixes.get(facility);
    if (earlier != null) {
      if (!at(earlier).equals(at)) {
        String both =
            inventory.space().words(at(earlier)) + " and at " + inventory.space().words(at);
        report(
            Code.FIXED_TWICE,
            List.of(facility),
            List.of(earlier, clause),
            "is fixed both at " + both);
      }
      return;
    }
    Optional<GridSpace> left = inventory.space().grid().filter(one -> !one.covers(at));
    if (left.isPresent()) {
      String size = left.get().size();
      report(
          Code.FIXED_AND_FORBIDDEN,
          List.of(facility),
          List.of(clause),
          "is fixed at " + inventory.space().words(at) + ", where it leaves the " + size + " grid");
    }
    for (Map.Entry<Integer, CompiledTerm> other : fixes.entrySet()) {
      Placement there = at(other.getValue());
      if (inventory.space().clash(there, at)) {
        report(
            Code.FIXED_TOGETHER,
            List.of(other.getKey(), facility),
            List.of(other.getValue(), clause),
            inventory.space().scoresClashes()
                ? "overlap, fixed at "
                    + inventory.space().words(there)
                    + " and "
                    + inventory.space().words(at)
                : "are both fixed at " + inventory.space().words(at));
      }
    }
    fixes.put(facility, clause);
  }

  private void alone(CompiledTerm clause, UnaryCost cost) {
    fixes.forEach(
        (facility, fix) -> {
          if (cost.concerns(facility) && cost.at(facility, at(fix)) > 0) {
            forbidden(facility, fix, clause);
          }
        });
  }

  private void forbidden(int facility, CompiledTerm fix, CompiledTerm clause) {
    String why =
        switch (clause.sort()) {
          case AREA ->
              "whose area is only "
                  + Words.number(Objects.requireNonNull(LocationSpace.location(at(fix)).area()));
          case BOUNDARY -> "where it leaves the boundary";
          case BLOCK ->
              inventory.space().scoresClashes()
                  ? "where it overlaps a blocked zone"
                  : "which is blocked";
          case OBSTACLE -> "where an obstacle is";
          case ACCESS -> "where no way of that width leads to it";
          case KEEP -> "which is ruled out";
          case ALLOW -> "where it is not allowed";
          default -> "where it is forbidden";
        };
    report(
        Code.FIXED_AND_FORBIDDEN,
        List.of(facility),
        List.of(fix, clause),
        "is fixed at " + inventory.space().words(at(fix)) + ", " + why);
  }

  private void together(CompiledTerm clause, Term.Pairwise term, Product product) {
    Flows links = product.flows();
    for (int link = 0; link < links.size(); link++) {
      CompiledTerm from = fixes.get(links.from(link));
      CompiledTerm to = from == null ? null : fixes.get(links.to(link));
      if (from == null || to == null || product.cost().between(at(from), at(to)) == 0) {
        continue;
      }
      if (links.from(link) == links.to(link)) {
        forbidden(links.from(link), from, clause);
        continue;
      }
      Term.Distance distance = term.distance();
      String apart =
          distance == null || distance.measure() == Measure.REACH
              ? ""
              : (", " + Words.number(distance.measure().between(at(from), at(to))))
                  + (distance.unit().isEmpty() ? "" : " " + distance.unit())
                  + " apart";
      report(
          Code.FIXED_AND_FORBIDDEN,
          List.of(links.from(link), links.to(link)),
          List.of(from, to, clause),
          ("are fixed at "
                  + inventory.space().words(at(from))
                  + " and "
                  + inventory.space().words(at(to))
                  + apart)
              + (clause.sort() == CompiledTerm.Sort.WALK
                  ? ", with no walk between them"
                  : ", which is ruled out"));
    }
  }

  private void report(
      Code code, List<Integer> facilities, List<CompiledTerm> clauses, String what) {
    if (facilities.stream().anyMatch(reported::get)) {
      return;
    }
    reported.set(facilities.get(facilities.size() - 1));
    Blame blame = new Blame(context, inventory, clauses, hard);
    String advice = blame.advice(blame.area() ? "Enlarge the location" : "");
    blame.report(code, facilities, blame.names(facilities) + " " + what + ". " + advice);
  }
}
