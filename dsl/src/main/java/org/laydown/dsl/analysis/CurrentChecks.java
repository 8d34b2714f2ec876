package org.laydown.dsl.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.terms.Current;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Match;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;

/** Warns of a current or a named layout that leaves facilities out or breaks a constraint. */
final class CurrentChecks {
  private static final int MOST_A_TERM = 10;

  private final Context context;
  private final Inventory inventory;
  private final Current current;
  private final @Nullable String name;
  private final Map<Integer, Placement> today;

  private CurrentChecks(
      Context context, Inventory inventory, Current current, @Nullable String name) {
    this.name = name;
    this.context = context;
    this.inventory = inventory;
    this.current = current;
    today = current.placements();
  }

  /**
   * @param name of a named layout; null for today's
   */
  static void check(
      Context context,
      Inventory inventory,
      Current current,
      @Nullable String name,
      Problem problem) {
    if (current.given()) {
      CurrentChecks checks = new CurrentChecks(context, inventory, current, name);
      checks.complete();
      problem.terms().stream().filter(Term::hard).forEach(term -> checks.meets(problem, term));
    }
  }

  private void complete() {
    List<Integer> missing =
        IntStream.range(0, inventory.facilities().size())
            .filter(f -> !today.containsKey(f))
            .boxed()
            .toList();
    if (!missing.isEmpty()) {
      context
          .issues()
          .add(
              Code.CURRENT_INCOMPLETE,
              current.span(missing.get(0)),
              ("The "
                      + current.title()
                      + " leaves out "
                      + Words.and(missing.stream().map(inventory::name).toList()))
                  + ", so it has no cost to compare with. Say where "
                  + (missing.size() == 1 ? "it stands." : "they stand."));
    }
  }

  private void meets(Problem problem, Term term) {
    Set<List<Integer>> broken = new LinkedHashSet<>();
    Optional<Layout> whole = name == null ? problem.current() : problem.layout(name);
    Optional<Definition> written = problem.definition(term);
    boolean wholeSite = written.filter(Definition::wholeSite).isPresent();
    boolean joint = term instanceof Term.Unary unary && unary.cost() instanceof JointCost;
    if (whole.isPresent()
        && (joint
            || wholeSite
            || written.filter(rule -> !rule.takenAsFixed().isEmpty()).isPresent())) {
      for (Match match : problem.matches(term, whole.get())) {
        int other = match.other().orElse(match.facility());
        broken.add(
            wholeSite
                ? written.orElseThrow().reason(whole.get(), other, other).orElseThrow().facilities()
                : Stream.of(match.facility(), other).sorted().distinct().toList());
      }
    } else if (term instanceof Term.Unary unary) {
      new TreeMap<>(today)
          .forEach(
              (facility, at) -> {
                if (unary.cost().concerns(facility) && unary.cost().at(facility, at) > 0) {
                  broken.add(List.of(facility));
                }
              });
    } else if (term instanceof Term.Pairwise pairwise) {
      for (Product product : pairwise.products()) {
        Flows links = product.flows();
        for (int link = 0; link < links.size() && broken.size() < MOST_A_TERM; link++) {
          Placement here = today.get(links.from(link));
          Placement there = today.get(links.to(link));
          if (here != null && there != null && product.cost().between(here, there) > 0) {
            broken.add(Stream.of(links.from(link), links.to(link)).sorted().distinct().toList());
          }
        }
      }
    }
    broken.stream().limit(MOST_A_TERM).forEach(facilities -> report(term, facilities));
  }

  private void report(Term term, List<Integer> facilities) {
    List<Integer> named = facilities.stream().filter(current::names).toList();
    if (named.isEmpty()) {
      return; // a conflict among fixed facilities is an error of its own
    }
    List<String> who = new ArrayList<>();
    for (int facility : facilities) {
      who.add(
          inventory.name(facility)
              + " at "
              + inventory.space().words(Objects.requireNonNull(today.get(facility))));
    }
    Source source = term.source();
    Issues.Draft draft =
        context
            .issues()
            .add(
                Code.CURRENT_BREAKS,
                current.span(named.get(named.size() - 1)),
                ("The " + current.title() + " breaks \"" + Words.shortened(term.name()) + "\"")
                    + (source.known() ? " (line " + source.line() + ")" : "")
                    + (" with " + Words.and(who) + ". Correct one of the two")
                    + (name != null ? "." : ", unless that is how the site stands today."));
    if (source.known()) {
      draft.related(new Span(source.offset(), source.length()), "The constraint");
    }
    named.forEach(facility -> draft.related(current.span(facility), "The other facility"));
  }
}
