package org.laydown.report.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.laydown.report.notation.Numbers;
import org.laydown.report.notation.PlainText;
import org.laydown.report.table.ReportTable;
import org.laydown.report.table.ReportTable.Cell;
import org.laydown.solver.api.Settings;
import org.laydown.solver.compare.Comparison;
import org.laydown.solver.compare.Standing;
import org.laydown.solver.compare.Sweep;

/** A comparison's tables and sentences. */
public final class ComparisonTables {
  private final Comparison comparison;
  private final List<Sweep> sweeps;

  public ComparisonTables(Comparison comparison) {
    this.comparison = comparison;
    sweeps = comparison.contest().sweeps();
  }

  /** What every entrant was given. */
  public String conditions() {
    Settings settings = comparison.contest().settings();
    List<String> limits = new ArrayList<>();
    settings.time().ifPresent(time -> limits.add(Numbers.seconds(time.toNanos() / 1e9)));
    settings.iterations().ifPresent(n -> limits.add(Numbers.count(n, "iteration", "iterations")));
    String who =
        sweeps.isEmpty()
            ? "Each algorithm"
            : "Each setting of " + PlainText.of(settings.algorithm());
    return who
        + " gets "
        + Numbers.count(comparison.contest().runs(), "run", "runs")
        + " of at most "
        + String.join(" or ", limits)
        + " on "
        + Numbers.count(settings.threads(), "thread", "threads")
        + ", with seeds from "
        + settings.seed()
        + "."
        + (comparison.cancelled() ? " The comparison was stopped early." : "");
  }

  /** One row for each entrant, for reading. */
  public ReportTable standings() {
    boolean allFeasible =
        comparison.standings().stream().allMatch(s -> s.feasibleRuns() == s.trials().size());
    return ReportTable.of("Results", comparison.standings())
        .column(sweeps.isEmpty() ? "Algorithm" : "Setting", s -> Cell.of(s.entrant().label()))
        .column("Best", s -> cell(s.best(), Numbers::text))
        .column("Mean", s -> cell(s.mean(), Numbers::text))
        .column("Worst", s -> cell(s.worst(), Numbers::text))
        .column("Spread", s -> cell(s.spread(), Numbers::text))
        .column("Hits", s -> Cell.of(s.hits() + "/" + s.trials().size(), s.hits()))
        .column("Hit rate", s -> Cell.of(Numbers.percent(s.hitRate()), s.hitRate()))
        .column("Time to best", s -> cell(s.secondsToBest(), Numbers::seconds))
        .optional("Feasible", s -> allFeasible ? Cell.EMPTY : Cell.of(s.feasibleRuns()))
        .build(goal());
  }

  /** One row for each entrant, with the JSON's names for columns, and one for each swept value. */
  public ReportTable data() {
    ReportTable.Builder<Standing> table =
        ReportTable.of("Results", comparison.standings())
            .column("algorithm", s -> Cell.of(s.entrant().settings().algorithm()));
    for (Sweep sweep : sweeps) {
      table.column(
          sweep.parameter(),
          s ->
              Cell.of(
                  Objects.requireNonNull(
                      s.entrant().settings().parameters().get(sweep.parameter()))));
    }
    figures()
        .forEach((name, figure) -> table.column(name, s -> cell(figure.apply(s), Numbers::exact)));
    return table.build();
  }

  /** A sweep of two parameters as a grid of mean costs; no rows for any other comparison. */
  public ReportTable grid() {
    if (sweeps.size() != 2) {
      return ReportTable.of("", List.of()).build();
    }
    Sweep rows = sweeps.get(0);
    Sweep columns = sweeps.get(1);
    ReportTable.Builder<Integer> table =
        ReportTable.of("Mean cost", IntStream.range(0, rows.values().size()).boxed().toList())
            .column(
                rows.parameter() + " \\ " + columns.parameter(),
                i -> Cell.of(rows.values().get(i)));
    for (int k = 0; k < columns.values().size(); k++) {
      int column = k;
      table.column(
          Sweep.text(columns.values().get(k)),
          i -> cell(comparison.cell(i, column).mean(), Numbers::text));
    }
    return table.build();
  }

  /** An entrant's figures, by their names in CSV and JSON. */
  static Map<String, Function<Standing, OptionalDouble>> figures() {
    Map<String, Function<Standing, OptionalDouble>> figures = new LinkedHashMap<>();
    figures.put("runs", s -> OptionalDouble.of(s.trials().size()));
    figures.put("feasibleRuns", s -> OptionalDouble.of(s.feasibleRuns()));
    figures.put("best", Standing::best);
    figures.put("mean", Standing::mean);
    figures.put("worst", Standing::worst);
    figures.put("spread", Standing::spread);
    figures.put("hits", s -> OptionalDouble.of(s.hits()));
    figures.put("hitRate", s -> OptionalDouble.of(s.hitRate()));
    figures.put(
        "secondsToBest",
        s -> s.secondsToBest().stream().map(t -> Math.rint(t * 1e6) / 1e6).findAny());
    return figures;
  }

  private String goal() {
    if (comparison.goal().isEmpty()) {
      return "No run found a feasible layout.";
    }
    String what =
        comparison.contest().settings().target().isPresent()
            ? "the target"
            : comparison.goalIsOptimal() ? "the proved optimum" : "the best of all runs";
    return "A hit reaches "
        + Numbers.text(comparison.goal().getAsDouble())
        + ", "
        + what
        + ". Spread is the standard deviation.";
  }

  private static Cell cell(OptionalDouble value, DoubleFunction<String> text) {
    return value.isPresent()
        ? Cell.of(text.apply(value.getAsDouble()), value.getAsDouble())
        : Cell.EMPTY;
  }
}
