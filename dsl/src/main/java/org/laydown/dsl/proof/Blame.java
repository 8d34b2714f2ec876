package org.laydown.dsl.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.laydown.dsl.check.Code;
import org.laydown.dsl.check.Fix;
import org.laydown.dsl.check.Issues;
import org.laydown.dsl.check.Words;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.terms.Clause;
import org.laydown.dsl.things.Context;
import org.laydown.dsl.things.Things;
import org.laydown.solver.api.Size;

/** The constraints that a proof rests on, and how to tell of them. */
final class Blame {
  private static final int MOST_CITED = 6;

  private final Context context;
  private final Things things;
  private final List<Clause> lines = new ArrayList<>();
  private boolean area;

  /**
   * @param hard all constraints. The fixes among them that a blamed rule rests on are blamed too.
   */
  Blame(Context context, Things things, Collection<Clause> blamed, List<Clause> hard) {
    this.context = context;
    this.things = things;
    Set<Clause> clauses = none();
    clauses.addAll(blamed);
    for (Clause rule : blamed) {
      for (Clause fix : rule.takenAsFixed().isEmpty() ? List.<Clause>of() : hard) {
        fix.fixed()
            .filter(one -> rule.takenAsFixed().contains(one.facility()))
            .ifPresent(one -> clauses.add(fix));
      }
    }
    for (Clause clause : clauses) {
      if (clause.sort() == Clause.Sort.AREA) {
        area = true;
      } else {
        lines.add(clause);
      }
    }
    lines.sort(Comparator.comparingInt(clause -> clause.span().offset()));
  }

  /** An empty set of clauses that compares them by identity, which is quick. */
  static Set<Clause> none() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /** {@code Office (60) and Canteen (80)}; the areas only if they have a part. */
  String names(List<Integer> facilities) {
    List<String> names = new ArrayList<>();
    for (int facility : facilities) {
      String name = things.name(facility);
      Double needs = things.areas().get(facility);
      if (things.onGrid()) {
        Size size = things.size(facility);
        name += " (" + Words.number(size.width()) + " x " + Words.number(size.height()) + ")";
      } else if (area && needs != null) {
        name += " (" + Words.number(needs) + ")";
      }
      names.add(name);
    }
    return Words.and(names);
  }

  boolean area() {
    return area;
  }

  /**
   * What to try.
   *
   * @param first a remedy besides removing a line, or nothing
   */
  String advice(String first) {
    List<String> cited =
        new ArrayList<>(lines.stream().limit(MOST_CITED).map(Clause::cited).toList());
    if (lines.size() > MOST_CITED) {
      cited.add("one of " + (lines.size() - MOST_CITED) + " more");
    }
    if (cited.isEmpty()) {
      return first + ".";
    }
    return (first.isEmpty() ? "Change or remove " : first + ", or remove ") + Words.or(cited) + ".";
  }

  /** Reports a proof at the last line that has a part in it, or else at the last facility. */
  Issues.Draft report(Code code, List<Integer> facilities, String message) {
    Span where =
        lines.isEmpty()
            ? things.declaration(facilities.get(facilities.size() - 1))
            : lines.get(lines.size() - 1).span();
    Issues.Draft draft = context.issues().add(code, where, message);
    lines.forEach(
        clause ->
            draft.related(
                clause.span(), Words.capital(clause.quoted()) + " has a part in the conflict"));
    for (int i = lines.size() - 1; i >= Math.max(0, lines.size() - MOST_CITED); i--) {
      draft.fix(new Fix.RemoveStatement(lines.get(i).span(), lines.get(i).term().name()));
    }
    if (area || things.onGrid()) {
      facilities.forEach(
          f ->
              draft.related(
                  things.declaration(f), "The size of " + things.name(f) + " has a part"));
    }
    return draft;
  }
}
