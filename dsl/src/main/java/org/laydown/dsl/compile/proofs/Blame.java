package org.laydown.dsl.compile.proofs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Size;

/** The constraints that a proof rests on, and how to tell of them. */
public final class Blame {
  private static final int MOST_CITED = 6;

  private final Context context;
  private final Inventory inventory;
  private final List<CompiledTerm> lines = new ArrayList<>();
  private boolean area;

  /**
   * @param hard all constraints. The fixes among them that a blamed rule rests on are blamed too.
   */
  public Blame(
      Context context,
      Inventory inventory,
      Collection<CompiledTerm> blamed,
      List<CompiledTerm> hard) {
    this.context = context;
    this.inventory = inventory;
    Set<CompiledTerm> clauses = none();
    clauses.addAll(blamed);
    for (CompiledTerm rule : blamed) {
      for (CompiledTerm fix : rule.takenAsFixed().isEmpty() ? List.<CompiledTerm>of() : hard) {
        fix.fixed()
            .filter(one -> rule.takenAsFixed().contains(one.facility()))
            .ifPresent(one -> clauses.add(fix));
      }
    }
    if (blamed.stream().anyMatch(CompiledTerm::onGround)) {
      Set<CompiledTerm.Sort> ground =
          Set.of(CompiledTerm.Sort.FIX, CompiledTerm.Sort.BOUNDARY, CompiledTerm.Sort.OBSTACLE);
      hard.stream().filter(one -> ground.contains(one.sort())).forEach(clauses::add);
    }
    for (CompiledTerm clause : clauses) {
      if (clause.sort() == CompiledTerm.Sort.AREA) {
        area = true;
      } else {
        lines.add(clause);
      }
    }
    lines.sort(Comparator.comparingInt(clause -> clause.span().offset()));
  }

  /** An empty set of clauses that compares them by identity, which is quick. */
  public static Set<CompiledTerm> none() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /** {@code Office (60) and Canteen (80)}; the areas only if they have a part. */
  public String names(List<Integer> facilities) {
    List<String> names = new ArrayList<>();
    for (int facility : facilities) {
      String name = inventory.name(facility);
      Double needs = inventory.areas().get(facility);
      Size size = inventory.facilities().get(facility).size();
      if (size != null && !inventory.hasOutline(facility)) {
        name += " (" + Words.number(size.width()) + " x " + Words.number(size.height()) + ")";
      } else if (area && needs != null) {
        name += " (" + Words.number(needs) + ")";
      }
      names.add(name);
    }
    return Words.and(names);
  }

  public boolean area() {
    return area;
  }

  /**
   * What to try.
   *
   * @param first a remedy besides removing a line, or nothing
   */
  public String advice(String first) {
    List<String> cited =
        new ArrayList<>(lines.stream().limit(MOST_CITED).map(CompiledTerm::cited).toList());
    if (lines.size() > MOST_CITED) {
      cited.add("one of " + (lines.size() - MOST_CITED) + " more");
    }
    if (cited.isEmpty()) {
      return first + ".";
    }
    return (first.isEmpty() ? "Change or remove " : first + ", or remove ") + Words.or(cited) + ".";
  }

  /** Reports a proof at the last line that has a part in it, or else at the last facility. */
  public Issues.Draft report(Code code, List<Integer> facilities, String message) {
    Span where =
        lines.isEmpty()
            ? inventory.declaration(facilities.get(facilities.size() - 1))
            : lines.get(lines.size() - 1).span();
    Issues.Draft draft = context.issues().add(code, where, message);
    lines.forEach(
        clause ->
            draft.related(
                clause.span(), Words.capital(clause.quoted()) + " has a part in the conflict"));
    for (int i = lines.size() - 1; i >= Math.max(0, lines.size() - MOST_CITED); i--) {
      draft.fix(new Fix.RemoveStatement(lines.get(i).span(), lines.get(i).term().name()));
    }
    if (area || inventory.space().standInSize() != null) {
      facilities.forEach(
          f ->
              draft.related(
                  inventory.declaration(f), "The size of " + inventory.name(f) + " has a part"));
    }
    return draft;
  }
}
