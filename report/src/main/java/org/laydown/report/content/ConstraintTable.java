package org.laydown.report.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laydown.report.explain.Breakdown;
import org.laydown.report.explain.Margin;
import org.laydown.report.explain.Margins;
import org.laydown.report.table.ReportTable;
import org.laydown.report.table.ReportTable.Cell;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;
import org.laydown.solver.score.PhasePart;

/** Every constraint as met or broken, with the margin of those that measure something. */
final class ConstraintTable {

  /** A constraint as written, over all the phases that it applies in. */
  private static final class Row {
    private final String name;
    private final Source source;
    private final List<Phase> phases = new ArrayList<>();
    private final List<String> brokenIn = new ArrayList<>();
    private boolean broken;
    private @Nullable Margin nearest;
    private String tightest = "";

    Row(String name, Source source) {
      this.name = name;
      this.source = source;
    }

    void consider(Margin margin, String suffix) {
      if (nearest == null || margin.slack().spare() < nearest.slack().spare()) {
        nearest = margin;
        tightest = margin.sentence() + suffix;
      }
    }

    /**
     * The tightest case, unless what breaks the constraint is something that it does not measure.
     */
    Optional<Margin> margin() {
      return Optional.ofNullable(nearest).filter(margin -> !broken || margin.spare() <= 0);
    }

    String status() {
      if (!broken) {
        return "met";
      }
      return brokenIn.isEmpty() ? "broken" : "broken in " + String.join(", ", brokenIn);
    }
  }

  private ConstraintTable() {}

  /**
   * At most {@code limit} constraints, in the order of their lines. The first to be left out are
   * those that are met and that share their name with many, such as the area fits.
   */
  static ReportTable of(Breakdown breakdown, int limit) {
    Map<List<Object>, Row> rows = new LinkedHashMap<>();
    for (Score.Share share : breakdown.score().terms()) {
      if (share.term().hard()) {
        add(share, breakdown, rows);
      }
    }
    int phaseCount = breakdown.problem().phases().map(phases -> phases.all().size()).orElse(0);
    Map<String, Long> namesakes =
        rows.values().stream()
            .collect(Collectors.groupingBy(row -> row.name, Collectors.counting()));
    Comparator<Row> byLine =
        Comparator.comparingInt(row -> row.source.known() ? row.source.line() : Integer.MAX_VALUE);
    List<Row> shown =
        rows.values().stream()
            .sorted(
                Comparator.comparing((Row row) -> !row.broken)
                    .thenComparing(row -> namesakes.getOrDefault(row.name, 0L))
                    .thenComparing(byLine))
            .limit(limit)
            .sorted(byLine)
            .toList();
    return ReportTable.of("Constraints", shown)
        .optional("Line", row -> Cell.of(row.source))
        .column("Constraint", row -> Cell.of(row.name))
        .optional("Phases", row -> Cell.of(runs(row.phases, phaseCount)))
        .column("Status", row -> Cell.of(row.status()))
        .optional(
            "Tightest case",
            row -> row.margin().map(margin -> Cell.of(row.tightest)).orElse(Cell.EMPTY))
        .optional(
            "Margin", row -> row.margin().map(margin -> Cell.of(margin.spare())).orElse(Cell.EMPTY))
        .build(
            shown.size() < rows.size()
                ? "Only "
                    + shown.size()
                    + " of the "
                    + rows.size()
                    + " constraints are listed, the broken ones before any others."
                : "");
  }

  private static void add(Score.Share share, Breakdown breakdown, Map<List<Object>, Row> rows) {
    Term term = share.term();
    PhasePart part = PhasePart.of(term).stream().findFirst().orElse(null);
    String name = part == null ? term.name() : part.name();
    Row row =
        rows.computeIfAbsent(List.of(name, term.source()), key -> new Row(name, term.source()));
    row.broken |= share.amount() != 0;
    if (part == null) {
      Margins.of(breakdown.problem(), breakdown.layout(), term)
          .ifPresent(margin -> row.consider(margin, ""));
      return;
    }
    Phase phase = part.phase();
    if (!row.phases.contains(phase)) {
      row.phases.add(phase);
    }
    if (share.amount() != 0 && !row.brokenIn.contains(phase.name())) {
      row.brokenIn.add(phase.name());
    }
    Margins.of(part, breakdown.layout())
        .ifPresent(margin -> row.consider(margin, " (" + phase.name() + ")"));
  }

  /** Such as "all" or "Dig, Roof to Finish"; empty on a site without phases. */
  private static String runs(List<Phase> phases, int count) {
    if (count > 0 && phases.size() == count) {
      return "all";
    }
    StringJoiner runs = new StringJoiner(", ");
    int first = 0;
    for (int i = 0; i < phases.size(); i++) {
      if (i + 1 == phases.size() || phases.get(i + 1).index() != phases.get(i).index() + 1) {
        runs.add(phases.get(first).name() + (first == i ? "" : " to " + phases.get(i).name()));
        first = i + 1;
      }
    }
    return runs.toString();
  }
}
