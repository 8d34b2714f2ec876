package org.laydown.report.content;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.laydown.report.explain.Difference;
import org.laydown.report.explain.Front;
import org.laydown.report.explain.FrontPoint;
import org.laydown.report.notation.Numbers;
import org.laydown.report.table.ReportTable;
import org.laydown.report.table.ReportTable.Cell;

/** The front as a table, with a row for each point. */
public final class FrontTable {
  public static final String HOW_TO_EXPORT =
      "To export a point, keep the result with --out result.json, and run: laydown score SITE result.json --point N --out plan.dxf";

  private FrontTable() {}

  /**
   * The table; it has no rows if there is no front.
   *
   * @param moves how many of each step's moves to name; at 0 they are only counted
   */
  public static ReportTable of(Findings findings, int moves) {
    return findings
        .front()
        .map(front -> of(front, moves))
        .orElseGet(() -> ReportTable.of("Front", List.of()).build());
  }

  private static ReportTable of(Front front, int moves) {
    FrontPoint cheapest = front.cheapest();
    return ReportTable.of(title(front), front.points())
        .column("Point", point -> Cell.of(point.number()))
        .column("The rest", point -> Cell.of(point.rest()))
        .column(front.aim(), point -> Cell.of(point.traded()))
        .column("Cost", point -> Cell.of(point.cost()))
        .column("Step from the point before", ofStep(front, (a, b) -> Cell.of(front.step(a, b))))
        .column("Price", ofStep(front, (a, b) -> price(Front.price(a, b))))
        .column(
            moves == 0 ? "Changes" : "What changes",
            ofStep(front, (a, b) -> moves(front.change(a, b), moves)))
        .column("Note", point -> Cell.of(point.number() == cheapest.number() ? "cheapest" : ""))
        .build(
            front.points().size() == 1
                ? "One layout is the best found in both aims, so there is nothing to trade."
                : "The price is what a step adds to the rest for each unit of "
                    + (front.aim() + " that it saves."));
  }

  /** Such as "Safety against the rest". */
  public static String title(Front front) {
    return front.aim() + " against the rest";
  }

  private static Cell price(double price) {
    return Cell.of(price >= 0.01 ? Numbers.rounded(price, 2) : Numbers.text(price), price);
  }

  private static Cell moves(Difference change, int named) {
    return named == 0
        ? Cell.of((double) Wording.movers(change))
        : Cell.of(Wording.moves(change, named));
  }

  private static Function<FrontPoint, Cell> ofStep(
      Front front, BiFunction<FrontPoint, FrontPoint, Cell> cell) {
    return to -> front.before(to).map(from -> cell.apply(from, to)).orElse(Cell.EMPTY);
  }
}
