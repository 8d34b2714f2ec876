package org.laydown.report.content;

import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.laydown.report.notation.Numbers;
import org.laydown.report.table.ReportTable;
import org.laydown.report.table.ReportTable.Cell;
import org.laydown.solver.api.Finding;
import org.laydown.solver.api.Generation;
import org.laydown.solver.api.Result;

/** What the algorithm reported of itself. A table that has nothing to say has no rows. */
public final class AlgorithmTables {
  /** Which part of a run these tables and their charts are about. */
  public static final String ATTEMPT = "Of the attempt that found the best layout.";

  private final String algorithm;
  private final List<Finding> findings;
  private final TreeMap<Long, Generation> generations = new TreeMap<>();

  public AlgorithmTables(Result result) {
    algorithm = result.settings().algorithm();
    findings = result.findings();
    result.generations().forEach(generation -> generations.put(generation.number(), generation));
  }

  /** Each finding's last value. */
  public ReportTable findings() {
    return ReportTable.of("Findings of " + algorithm, findings)
        .column("Name", finding -> Cell.of(finding.name()))
        .mixed("Value", finding -> Cell.of(finding.value()))
        .optional("Meaning", finding -> Cell.of(finding.description()))
        .build();
  }

  /** The findings that had more than one value. */
  public List<Finding> changing() {
    return findings.stream()
        .filter(f -> f.history().stream().anyMatch(sample -> sample.value() != f.value()))
        .toList();
  }

  /**
   * The population and the changing findings at steps 0, 1, 2, 5, 10, 20 and so on, and the last.
   */
  public ReportTable outline() {
    NavigableSet<Long> all = steps();
    NavigableSet<Long> shown = new TreeSet<>();
    if (!all.isEmpty()) {
      shown.add(all.first());
      shown.add(all.last());
      for (double power = 1; power < all.last(); power *= 10) {
        for (int digit : new int[] {1, 2, 5}) {
          Long step = all.floor((long) (digit * power));
          shown.add(step == null ? all.first() : step);
        }
      }
    }
    return history(shown);
  }

  /** The same at every step that was kept. */
  public ReportTable history() {
    return history(steps());
  }

  private NavigableSet<Long> steps() {
    NavigableSet<Long> steps = new TreeSet<>(generations.keySet());
    if (steps.isEmpty()) {
      changing().forEach(f -> f.history().forEach(sample -> steps.add(sample.iteration())));
    }
    return steps;
  }

  private ReportTable history(NavigableSet<Long> steps) {
    boolean population = !generations.isEmpty();
    ReportTable.Builder<Long> table =
        ReportTable.of(population ? "By generation" : "By iteration", List.copyOf(steps))
            .column(population ? "Generation" : "Iteration", step -> Cell.of(step));
    if (population) {
      table.column("Best", step -> cost(step, Generation::best));
      table.column("Mean", step -> cost(step, Generation::mean));
    }
    for (Finding finding : changing()) {
      table.column(finding.name(), 3, step -> valueAt(finding, step));
    }
    return table.build(ATTEMPT);
  }

  /** A mean's many decimals say nothing to a reader, and would spoil the column. */
  private Cell cost(long step, ToDoubleFunction<Generation> which) {
    double cost = which.applyAsDouble(Objects.requireNonNull(generations.get(step)));
    return Math.abs(cost) < 1 ? Cell.of(cost) : Cell.of(Numbers.rounded(cost, 2), cost);
  }

  private static Cell valueAt(Finding finding, long step) {
    Finding.Sample latest = null;
    for (Finding.Sample sample : finding.history()) {
      latest = sample.iteration() <= step ? sample : latest;
    }
    return latest == null ? Cell.EMPTY : Cell.of(latest.value());
  }
}
