package org.laydown.dsl.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.proofs.Domains;
import org.laydown.dsl.compile.space.SiteSpace;
import org.laydown.dsl.compile.terms.Changes;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Schedule;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Source;

/**
 * Finds a facility under {@code stay} that has no place which is open in all the phases that this
 * joins.
 */
final class StayChecks {
  /** With more corners than this to try for one run of phases, nothing is proved. */
  private static final long MOST_TRIALS = 100_000;

  /**
   * A facility in one phase.
   *
   * @param stay what forbids its move into this phase; none in the first of a run
   */
  private record Stop(
      Phase phase,
      CheckedPhase checked,
      Domains domains,
      int facility,
      Changes.@Nullable Stay stay) {
    long count() {
      return domains.count(facility);
    }

    Optional<Placement> today() {
      return phase.problem().current(facility);
    }
  }

  private final Context whole;
  private final Schedule schedule;

  private StayChecks(Context whole, Schedule schedule) {
    this.whole = whole;
    this.schedule = schedule;
  }

  static void check(
      Context whole, Schedule schedule, List<Phase> phases, List<CheckedPhase> checked) {
    List<List<Stop>> runs = new ArrayList<>();
    Map<Integer, List<Stop>> open = Map.of();
    for (Phase phase : phases) {
      CheckedPhase own = checked.get(phase.index());
      Map<Integer, List<Stop>> next = new HashMap<>();
      // A phase that has no layout by itself has said so.
      Domains domains = own.provenDomains().orElse(null);
      for (int f = 0; domains != null && f < phase.problem().facilities().size(); f++) {
        if (own.inventory().hasOutline(f)) {
          continue;
        }
        Changes.Stay stay = own.changes().holding(f).orElse(null);
        List<Stop> run = stay == null ? null : open.get(phase.before(f).orElse(-1));
        if (run == null) {
          run = new ArrayList<>();
          runs.add(run);
        }
        run.add(new Stop(phase, own, domains, f, run.isEmpty() ? null : stay));
        next.put(f, run);
      }
      open = next;
    }
    StayChecks checks = new StayChecks(whole, schedule);
    runs.stream().filter(run -> run.size() > 1).forEach(checks::check);
  }

  private void check(List<Stop> all) {
    if (!impossible(all)) {
      checkCurrent(all);
      return;
    }
    List<Stop> run = all;
    while (run.size() > 2 && impossible(run.subList(1, run.size()))) {
      run = run.subList(1, run.size());
    }
    while (run.size() > 2 && impossible(run.subList(0, run.size() - 1))) {
      run = run.subList(0, run.size() - 1);
    }
    report(run);
  }

  private static boolean impossible(List<Stop> run) {
    // A fixed facility may stand between the grid's lines, where only its own phase would look.
    Stop narrowest =
        Collections.min(
            run,
            Comparator.comparing((Stop stop) -> !stop.checked.fixes(stop.facility))
                .thenComparing(Stop::count));
    return narrowest.count() <= MOST_TRIALS
        && narrowest
            .domains
            .spread(narrowest.facility, MOST_TRIALS)
            .noneMatch(spot -> canStay(run, spot));
  }

  private static boolean canStay(List<Stop> run, Placement spot) {
    List<Placement> before = List.of();
    for (Stop stop : run) {
      List<Placement> now = new ArrayList<>(stop.domains.at(stop.facility, spot));
      List<Placement> old = before;
      now.removeIf(
          to ->
              !old.isEmpty()
                  && old.stream().allMatch(from -> stop.phase.isMove(stop.facility, from, to)));
      if (now.isEmpty()) {
        return false;
      }
      before = now;
    }
    return true;
  }

  private void report(List<Stop> run) {
    BitSet joined = new BitSet();
    Map<String, BitSet> only = new LinkedHashMap<>();
    NavigableMap<Integer, CompiledTerm> lines = new TreeMap<>();
    for (Stop stop : run) {
      joined.set(stop.phase.index());
      onlyPlace(stop)
          .ifPresent(
              place -> only.computeIfAbsent(place, key -> new BitSet()).set(stop.phase.index()));
      stop.domains
          .confining(stop.facility)
          .forEach(clause -> lines.put(clause.span().offset(), clause));
    }
    List<String> places = new ArrayList<>();
    only.forEach((place, some) -> places.add("at " + place + " during " + schedule.words(some)));
    List<Changes.Stay> stays =
        run.stream().skip(1).map(stop -> Objects.requireNonNull(stop.stay)).toList();
    Changes.Stay last = stays.get(stays.size() - 1);
    List<String> cited = new ArrayList<>(stays.stream().map(StayChecks::cited).distinct().toList());
    lines.values().stream()
        .filter(line -> line.sort() != CompiledTerm.Sort.AREA)
        .limit(5)
        .forEach(line -> cited.add(line.cited()));
    Stop first = run.get(0);
    Issues.Draft draft =
        whole
            .issues()
            .add(
                Code.CANNOT_STAY,
                span(last.source()),
                (first.checked.inventory().name(first.facility)
                        + " must stay in one place during "
                        + schedule.words(joined))
                    + (", but no place is open to it in "
                        + (run.size() == 2 ? "both. " : "all of them. "))
                    + (places.isEmpty() ? "" : "It can stand only " + Words.and(places) + ". ")
                    + ("Change or remove " + Words.or(cited) + "."));
    stays.forEach(stay -> draft.related(span(stay.source()), "This joins two of the phases"));
    lines
        .values()
        .forEach(
            line ->
                draft.related(
                    line.span(), Words.capital(line.quoted()) + " has a part in the conflict"));
    if (last.facilities().size() == 1) {
      draft.fix(new Fix.RemoveStatement(span(last.source()), last.name()));
    }
  }

  private static Optional<String> onlyPlace(Stop stop) {
    List<Placement> some = stop.domains.spread(stop.facility, MOST_TRIALS).limit(2).toList();
    if (some.size() != 1 || stop.count() > MOST_TRIALS) {
      return Optional.empty();
    }
    SiteSpace space = stop.checked.inventory().space();
    boolean rotated =
        SiteSpace.written(stop.phase.problem(), stop.facility, some.get(0)).endsWith(") rotated");
    return Optional.of(space.words(some.get(0)) + (rotated ? " rotated" : ""));
  }

  private void checkCurrent(List<Stop> run) {
    for (int i = 1; i < run.size(); i++) {
      Stop before = run.get(i - 1);
      Stop now = run.get(i);
      Placement from = before.today().orElse(null);
      Placement to = now.today().orElse(null);
      if (from != null && to != null && now.phase.isMove(now.facility, from, to)) {
        Changes.Stay stay = Objects.requireNonNull(now.stay);
        whole
            .issues()
            .add(
                Code.CURRENT_BREAKS,
                now.checked.current().span(now.facility),
                ("The current layout moves "
                        + now.checked.inventory().name(now.facility)
                        + " between "
                        + Words.name(before.phase.name()))
                    + (" and "
                        + Words.name(now.phase.name())
                        + ", against "
                        + cited(stay)
                        + ". Correct one of the two, unless that is today's plan."))
            .related(span(stay.source()), "The constraint");
      }
    }
  }

  private static String cited(Changes.Stay stay) {
    return "\"" + stay.name() + "\" (line " + stay.source().line() + ")";
  }

  private static Span span(Source source) {
    return new Span(source.offset(), source.length());
  }
}
