package org.laydown.dsl.editor.edits;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.laydown.dsl.semantics.names.Schedule;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.ast.CurrentStatement;
import org.laydown.dsl.syntax.ast.DuringStatement;
import org.laydown.dsl.syntax.ast.FixStatement;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.geometry.Resizing;

/**
 * Writes {@code fix} and {@code current} for a run of phases. A statement that holds in other
 * phases too is split, so that those keep what they had.
 */
final class PhaseEdits {
  private final ParsedSite site;
  private final Schedule schedule;
  private final LayoutEdits plain;
  private final Phases phases;
  private final String lineBreak;

  /** The problem's phases, by their places in the text, which may have been edited since. */
  private final Map<Integer, Phase> known = new TreeMap<>();

  private final BitSet run = new BitSet();
  private final List<Replacement> changes = new ArrayList<>();
  private final Map<Integer, String> inserted = new TreeMap<>();
  private final List<String> appended = new ArrayList<>();

  private PhaseEdits(ParsedSite site, Schedule schedule, Phases phases, int first, int last) {
    this.site = site;
    this.schedule = schedule;
    this.phases = phases;
    plain = new LayoutEdits(site);
    lineBreak = site.lines().lineBreak();
    for (Phase phase : phases.all()) {
      int place = schedule.names().indexOf(phase.name());
      if (place >= 0) {
        known.put(place, phase);
        run.set(place, phase.index() >= first && phase.index() <= last);
      }
    }
  }

  /** Empty if the text has lost its phases. */
  static Optional<PhaseEdits> of(String text, Problem whole, int first, int last) {
    Phases phases =
        whole
            .phases()
            .orElseThrow(
                () ->
                    new IllegalArgumentException("The problem has no phases. Leave the run out."));
    ParsedSite site = ParsedSite.parse(text);
    return Schedule.of(site).map(schedule -> new PhaseEdits(site, schedule, phases, first, last));
  }

  List<Replacement> fix(int facility, Placement at) {
    Phase own = phases.of(facility);
    Facility mover = own.problem().facilities().get(facility - own.inWhole(0));
    BitSet absent = new BitSet();
    Map<Integer, String> wanted = new TreeMap<>();
    known.forEach(
        (place, phase) -> {
          int index = phase.facility(mover.name()).orElse(-1);
          absent.set(place, index < 0);
          if (index >= 0 && run.get(place) && !LayoutEdits.hasOutline(phase.problem(), index)) {
            Placement there = Resizing.sameSpot(at, mover, phase.problem().facilities().get(index));
            wanted.put(place, LayoutEdits.placing(phase.problem(), index, there));
          }
        });
    Map<Integer, String> open = new TreeMap<>(wanted);
    for (FixStatement old : site.statements(FixStatement.class)) {
      BitSet held = without(schedule.phasesOf(old), absent);
      if (!old.getPlacement().getFacility().getText().equals(mover.name())
          || held.stream().noneMatch(wanted::containsKey)) {
        continue;
      }
      String placing = wanted.get(held.nextSetBit(0));
      if (placing != null && held.stream().allMatch(place -> placing.equals(wanted.get(place)))) {
        changes.add(plain.replace(old.getPlacement(), placing));
        held.stream().forEach(open::remove);
      } else {
        wanted.keySet().forEach(held::clear);
        narrow(old, held, absent);
      }
    }
    Map<String, BitSet> alike = new LinkedHashMap<>();
    open.forEach(
        (place, placing) -> alike.computeIfAbsent(placing, key -> new BitSet()).set(place));
    alike.forEach((placing, some) -> add("fix " + placing, some, absent));
    return done();
  }

  List<Replacement> current(Layout whole) {
    BitSet open = (BitSet) run.clone();
    BitSet ofTheSite = schedule.all();
    List<CurrentStatement> outside = new ArrayList<>();
    for (CurrentStatement old : site.statements(CurrentStatement.class)) {
      BitSet held = schedule.phasesOf(old);
      BitSet others = without(held, run);
      if (ParsedSite.blockOf(old).isEmpty()) {
        outside.add(old);
        continue;
      }
      Map<String, String> placings = new LinkedHashMap<>();
      if (others.isEmpty() && agreeing(whole, held, placings).equals(held)) {
        changes.addAll(plain.update(List.of(old), placings));
        open.andNot(held);
        ofTheSite.andNot(held);
      } else {
        ofTheSite.andNot(others);
        if (held.intersects(run)) {
          narrow(old, others, new BitSet());
        }
      }
    }
    // The statement outside the blocks may change only if no other phase rests on it.
    if (!open.isEmpty() && open.equals(ofTheSite)) {
      Map<String, String> placings = new LinkedHashMap<>();
      open.andNot(agreeing(whole, open, placings));
      if (outside.isEmpty()) {
        appended.add(plain.newCurrent(placings));
      } else {
        changes.addAll(plain.update(outside, placings));
      }
    }
    while (!open.isEmpty()) {
      Map<String, String> placings = new LinkedHashMap<>();
      BitSet some = agreeing(whole, open, placings);
      inBlock(plain.newCurrent(placings), some, new BitSet());
      open.andNot(some);
    }
    return done();
  }

  /** The first of some phases and all that place no facility otherwise, with their placings. */
  private BitSet agreeing(Layout whole, BitSet some, Map<String, String> placings) {
    BitSet agreeing = new BitSet();
    for (int place : some.stream().toArray()) {
      Phase phase = Objects.requireNonNull(known.get(place));
      Map<String, String> own = LayoutEdits.placings(phase.problem(), phase.layout(whole));
      boolean agrees =
          phase.problem().facilities().stream()
              .map(Facility::name)
              .allMatch(
                  name ->
                      agreeing.stream().noneMatch(other -> has(other, name))
                          || Objects.equals(own.get(name), placings.get(name)));
      if (agrees) {
        placings.putAll(own);
        agreeing.set(place);
      }
    }
    return agreeing;
  }

  private boolean has(int place, String facility) {
    return Objects.requireNonNull(known.get(place)).facility(facility).isPresent();
  }

  /** Lets a statement hold in fewer phases. */
  private void narrow(Statement statement, BitSet left, BitSet indifferent) {
    String text = site.span(statement).of(site.text());
    if (ParsedSite.blockOf(statement).isEmpty() && !left.isEmpty()) {
      changes.add(plain.replace(statement, block(text, left)));
      return;
    }
    changes.add(LayoutEdits.remove(site, site.span(statement)));
    if (!left.isEmpty()) {
      inBlock(text.replace(lineBreak + LayoutEdits.INDENT, lineBreak), left, indifferent);
    }
  }

  /**
   * Adds a statement for some phases.
   *
   * @param indifferent the phases in which it does not apply anyway
   */
  private void add(String statement, BitSet some, BitSet indifferent) {
    if (without(schedule.all(), indifferent).equals(some)) {
      appended.add(statement);
    } else {
      inBlock(statement, some, indifferent);
    }
  }

  /** At the end of a block of several lines that is for these very phases, or else in a new one. */
  private void inBlock(String statement, BitSet some, BitSet indifferent) {
    for (DuringStatement block : site.statements(DuringStatement.class)) {
      int end = site.span(block).end();
      int lastLine = site.lines().start(site.lines().line(end));
      if (without(schedule.namedBy(block), indifferent).equals(some)
          && site.text().substring(lastLine, end).strip().equals("}")) {
        inserted.merge(lastLine, indented(statement) + lineBreak, String::concat);
        return;
      }
    }
    appended.add(block(statement, some));
  }

  private String block(String statement, BitSet some) {
    String head = "during " + schedule.written(some) + " {";
    return statement.contains(lineBreak)
        ? head + lineBreak + indented(statement) + lineBreak + "}"
        : head + " " + statement + " }";
  }

  private String indented(String statement) {
    return LayoutEdits.INDENT + statement.replace(lineBreak, lineBreak + LayoutEdits.INDENT);
  }

  private static BitSet without(BitSet some, BitSet others) {
    BitSet rest = (BitSet) some.clone();
    rest.andNot(others);
    return rest;
  }

  private List<Replacement> done() {
    inserted.forEach((offset, text) -> changes.add(new Replacement(offset, 0, text)));
    if (!appended.isEmpty()) {
      Replacement end = plain.append(String.join(lineBreak, appended));
      // A last line that is removed takes its line break along.
      int from =
          changes.stream()
              .mapToInt(change -> change.offset() + change.length())
              .reduce(end.offset(), Math::max);
      changes.add(
          new Replacement(
              from,
              site.text().length() - from,
              from > end.offset() ? end.text().stripLeading() : end.text()));
    }
    changes.sort(
        Comparator.comparingInt(Replacement::offset).thenComparingInt(Replacement::length));
    return changes;
  }
}
