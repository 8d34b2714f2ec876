package org.laydown.report.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.laydown.report.explain.PhaseChanges;
import org.laydown.report.explain.Schedule;
import org.laydown.report.explain.TermShare;
import org.laydown.report.space.ReportSpace;
import org.laydown.report.table.ReportTable;
import org.laydown.report.table.ReportTable.Cell;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Move;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;

/** The tables that only a site with phases has. One that has nothing to say has no rows. */
public final class PhaseTables {

  /** A facility in a phase, by its index there. */
  private record Row(Schedule.Period period, int facility) {
    Phase phase() {
      return period.phase();
    }

    Facility declared() {
      return phase().problem().facilities().get(facility);
    }

    Optional<Move> move() {
      return period.changes().move(facility);
    }

    Cell area() {
      return ReportSpace.of(phase().problem()).area(facility, period.own().layout().of(facility));
    }

    String place() {
      return ReportSpace.of(phase().problem()).name(facility, period.own().layout().of(facility));
    }
  }

  /** A facility that arrives or leaves as a phase opens. */
  private record Event(Phase phase, String what, Row row, Cell cost) {}

  private final Schedule schedule;
  private final List<Schedule.Period> periods;

  public PhaseTables(Schedule schedule) {
    this.schedule = schedule;
    periods = schedule.periods();
  }

  public Schedule schedule() {
    return schedule;
  }

  /** How each phase makes up the cost. */
  public ReportTable phases() {
    boolean arrivals = periods.stream().anyMatch(period -> period.arrivalCost() != 0);
    boolean feasible = periods.stream().allMatch(period -> period.inTotal().score().feasible());
    return ReportTable.of("Phases", periods)
        .column("Phase", period -> Cell.of(period.phase().name()))
        .column("Facilities", period -> Cell.of(period.phase().problem().facilities().size()))
        .column("Lasting", period -> Cell.of(period.phase().lasting()))
        .column("Cost", period -> Cell.of(period.own().cost()))
        .optional("Arrivals", period -> arrivals ? Cell.of(period.arrivalCost()) : Cell.EMPTY)
        .column("Moves", period -> Cell.of(period.moveCost()))
        .column("Total", period -> Cell.of(period.inTotal().cost()))
        .optional(
            "Hard", period -> feasible ? Cell.EMPTY : Cell.of(period.inTotal().score().hard()))
        .build(
            "A phase's total is its cost times its lasting, plus the "
                + (arrivals ? "arrivals and " : "")
                + "moves that open it.");
  }

  /**
   * Where each facility stands, with a row for each run of phases in which nothing about it
   * changes.
   */
  public ReportTable stays() {
    List<Schedule.Stay> stays = schedule.stays().values().stream().flatMap(List::stream).toList();
    Function<Schedule.Stay, Row> row =
        stay -> new Row(periods.get(stay.first().index()), stay.facility());
    ReportTable.Builder<Schedule.Stay> table =
        ReportTable.of("Layout", stays)
            .column("Facility", stay -> Cell.of(stay.name()))
            .optional("Label", stay -> Cell.of(row.apply(stay).declared().label()))
            .column("Phases", stay -> Cell.of(stay.when()));
    addPlaces(table, row, false);
    return table.build();
  }

  /** All about each facility in each phase, for spreadsheets. */
  public ReportTable layoutData() {
    return layoutData("Layout", periods.stream().flatMap(period -> rows(period).stream()).toList());
  }

  /** Like {@link #layoutData()}, for one phase. */
  public ReportTable layoutData(Schedule.Period period) {
    return layoutData(period.phase().name(), rows(period));
  }

  private ReportTable layoutData(String title, List<Row> rows) {
    ReportTable.Builder<Row> table =
        ReportTable.of(title, rows)
            .column("Phase", row -> Cell.of(row.phase().name()))
            .column("Facility", row -> Cell.of(row.declared().name()))
            .column("Label", row -> Cell.of(row.declared().label()))
            .column("Group", row -> Cell.of(row.declared().group()));
    addPlaces(table, row -> row, true);
    return table
        .column("Change", row -> Cell.of(change(row)))
        .column("Moves from", row -> row.move().isPresent() ? from(row) : Cell.EMPTY)
        .column("Move cost", row -> row.move().map(move -> Cell.of(move.cost())).orElse(Cell.EMPTY))
        .column("Cost", row -> Cell.of(row.period().inTotal().share(row.facility())))
        .build();
  }

  /** The tables of {@link ReportSpace#settingOut} for all phases, as one. */
  ReportTable settingOut(int mostCorners) {
    record Line(Phase phase, ReportTable table, int row) {}
    List<ReportTable> tables = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    for (Schedule.Period period : periods) {
      ReportTable own = settingOut(period, mostCorners);
      tables.add(own);
      IntStream.range(0, own.rows().size())
          .forEach(row -> lines.add(new Line(period.phase(), own, row)));
    }
    ReportTable.Builder<Line> all =
        ReportTable.of(tables.get(0).title(), lines)
            .column("Phase", line -> Cell.of(line.phase().name()));
    for (String header : ReportTable.headersOf(tables)) {
      all.column(header, line -> line.table().cell(line.row(), header));
    }
    return all.build(tables.get(0).note());
  }

  /** See {@link ReportSpace#settingOut}. */
  public ReportTable settingOut(Schedule.Period period, int mostCorners) {
    return ReportSpace.of(period.phase().problem()).settingOut(period.own().layout(), mostCorners);
  }

  /** Every move, with what the rules charge for it. */
  public ReportTable moves() {
    List<Row> moves = new ArrayList<>();
    for (Schedule.Period period : periods) {
      period.changes().moves().forEach(move -> moves.add(new Row(period, move.facility())));
    }
    return ReportTable.of("Moves", moves)
        .column("Phase", row -> Cell.of(row.phase().name()))
        .column("Facility", row -> Cell.of(row.declared().name()))
        .column("From", this::from)
        .column("To", row -> Cell.of(row.place()))
        .column("Cost", row -> Cell.of(row.move().orElseThrow().cost()))
        .optional(
            "Note",
            row -> Cell.of(row.move().orElseThrow().hard() == 0 ? "" : "breaks a constraint"))
        .build("Each move is made as its phase opens.");
  }

  /** Who comes and goes. Those of the first phase are listed only if their arrival has a cost. */
  public ReportTable arrivalsAndDepartures() {
    boolean priced =
        periods.stream()
            .flatMap(period -> period.arrivalCosts().stream())
            .anyMatch(cost -> cost != 0);
    List<Event> events = new ArrayList<>();
    for (Schedule.Period period : periods) {
      Phase phase = period.phase();
      for (int f : period.changes().departures()) {
        events.add(
            new Event(phase, "leaves", new Row(periods.get(phase.index() - 1), f), Cell.EMPTY));
      }
      for (int f : period.changes().arrivals()) {
        double cost = period.arrivalCosts().get(f);
        if (phase.index() > 0 || cost != 0) {
          events.add(
              new Event(phase, "arrives", new Row(period, f), priced ? Cell.of(cost) : Cell.EMPTY));
        }
      }
    }
    return ReportTable.of("Arrivals and departures", events)
        .column("Before", event -> Cell.of(event.phase().name()))
        .column("Facility", event -> Cell.of(event.row().declared().name()))
        .column("Change", event -> Cell.of(event.what()))
        .column("Place", event -> Cell.of(event.row().place()))
        .optional("Cost", Event::cost)
        .build();
  }

  /** Adds a column for each phase, with what it adds to each term. */
  void addTermColumns(ReportTable.Builder<TermShare> terms) {
    for (Schedule.Period period : periods) {
      Map<String, Double> amounts = new HashMap<>();
      period
          .inTotal()
          .costs()
          .forEach(share -> amounts.merge(share.term().name(), share.amount(), Double::sum));
      terms.column(
          period.phase().name(),
          total -> {
            Double amount = amounts.get(total.term().name());
            return amount == null ? Cell.EMPTY : Cell.of(amount);
          });
    }
  }

  /** Each phase words its own places, since a facility's size and outline may change. */
  private <T> void addPlaces(ReportTable.Builder<T> table, Function<T, Row> row, boolean asData) {
    List<ReportTable> places = new ArrayList<>();
    for (Schedule.Period period : periods) {
      Problem problem = period.phase().problem();
      ReportTable.Builder<Integer> own =
          ReportTable.of("", IntStream.range(0, problem.facilities().size()).boxed().toList());
      if (asData) {
        ReportSpace.of(problem).addDataColumns(own, period.own().layout());
      } else {
        ReportSpace.of(problem).addColumns(own, period.own().layout());
      }
      places.add(own.build());
    }
    for (String header : ReportTable.headersOf(places)) {
      Function<Row, Cell> cell =
          header.equals(ReportSpace.AREA)
              ? Row::area
              : it -> places.get(it.phase().index()).cell(it.facility(), header);
      table.column(header, row.andThen(cell));
    }
  }

  private Cell from(Row row) {
    return Cell.of(PhaseChanges.placeBefore(row.phase(), row.facility(), schedule.layout()));
  }

  private static String change(Row row) {
    if (row.phase().before(row.facility()).isEmpty()) {
      return "arrives";
    }
    return row.move().isPresent() ? "moves" : "stays";
  }

  private static List<Row> rows(Schedule.Period period) {
    return IntStream.range(0, period.phase().problem().facilities().size())
        .mapToObj(f -> new Row(period, f))
        .toList();
  }
}
