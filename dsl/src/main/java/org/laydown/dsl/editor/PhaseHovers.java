package org.laydown.dsl.editor;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.laydown.dsl.analysis.CheckedPhase;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.wording.Words;

/** The lines of a hover that may differ between phases. A site without phases has one of each. */
final class PhaseHovers {
  private final EditedText edited;
  private final List<CheckedPhase> all;

  PhaseHovers(EditedText edited) {
    this.edited = edited;
    all = edited.analysis().phases();
  }

  /** What each declaration of a name says of it, with the phases that it is for. */
  List<String> declarations(Symbol symbol) {
    if (symbol.kind() == Kind.VARIABLE || symbol.kind() == Kind.FACILITY_ATTRIBUTE) {
      return List.of();
    }
    Map<String, BitSet> alike =
        alike(
            all,
            phase ->
                phase
                    .declared(symbol.kind(), symbol.name())
                    .map(own -> Descriptions.facts(edited.parsed(), own)));
    List<String> lines = new ArrayList<>();
    alike.forEach(
        (facts, some) ->
            lines.add(
                some.cardinality() == all.size()
                    ? facts
                    : during(some) + (facts.isEmpty() ? "." : ": " + facts)));
    lines.removeIf(String::isEmpty);
    return lines;
  }

  /**
   * What there is to say of some phases. It names them unless it is the same for the whole site.
   */
  List<String> during(
      List<CheckedPhase> phases, Function<CheckedPhase, Optional<String>> sentence) {
    List<String> lines = new ArrayList<>();
    alike(phases, sentence)
        .forEach(
            (text, some) ->
                lines.add(some.cardinality() == all.size() ? text : during(some) + ": " + text));
    return lines;
  }

  private String during(BitSet some) {
    String names = edited.analysis().schedule().orElseThrow().words(some);
    return names.isEmpty() ? "In its block" : "During " + names;
  }

  private Map<String, BitSet> alike(
      List<CheckedPhase> phases, Function<CheckedPhase, Optional<String>> sentence) {
    Map<String, BitSet> alike = new LinkedHashMap<>();
    for (CheckedPhase phase : phases) {
      sentence
          .apply(phase)
          .ifPresent(
              text -> alike.computeIfAbsent(text, key -> new BitSet()).set(all.indexOf(phase)));
    }
    return alike;
  }

  /** How long a phase lasts, and what comes and goes. */
  List<String> phase(Symbol phase) {
    int index = phase.index();
    if (index >= all.size()) {
      return List.of();
    }
    List<String> now = facilities(index);
    List<String> before = facilities(index - 1);
    List<String> lines = new ArrayList<>();
    lines.add(
        ("Number "
                + (index + 1)
                + " of "
                + edited.symbols().count(Kind.PHASE)
                + ", lasting "
                + Words.number(all.get(index).lasting()))
            + (", with " + Words.count(now.size(), "facility", "facilities") + " on site."));
    listed("Arriving", now, before).ifPresent(lines::add);
    listed("Gone", before, now).ifPresent(lines::add);
    return lines;
  }

  private List<String> facilities(int index) {
    return index < 0 ? List.of() : all.get(index).symbols().names(Kind.FACILITY);
  }

  private static Optional<String> listed(String heading, List<String> names, List<String> except) {
    Set<String> known = Set.copyOf(except);
    List<String> rest =
        names.stream().filter(name -> !known.contains(name)).map(Words::name).toList();
    return rest.isEmpty() ? Optional.empty() : Optional.of(heading + ": " + Words.and(rest) + ".");
  }
}
