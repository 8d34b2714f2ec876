package org.laydown.dsl.input.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laydown.dsl.input.text.MeasureUnit;

/**
 * A table that was found in a workbook for which there is no site yet. It can be read in any way.
 */
public final class WorkbookTable {
  private static final int MOST_TABLES = 200;
  private static final CellRange EVERYTHING = CellRange.parse("A:XFD").orElseThrow();
  private static final MeasureUnit METRE = MeasureUnit.parse("m").orElseThrow();
  private static final Pattern ARROW = Pattern.compile("[-=–]{0,3}>{1,3}|→");
  private static final Pattern LETTER = Pattern.compile("(?i)[AEIOUX]|XX");

  /** How a matrix lies on its sheet. */
  public enum Form {
    CHART,
    PAIRS,
    ROUTES
  }

  /** It is never read itself, since reading leaves notes on a sheet. */
  private final Sheet cells;

  private final String range;
  private final String title;
  private final boolean alone;

  private WorkbookTable(Sheet cells, String range, String title, boolean alone) {
    this.cells = cells;
    this.range = range;
    this.title = title;
    this.alone = alone;
  }

  /** The tables of every visible sheet, in order. A sheet that seems to have none counts as one. */
  public static List<WorkbookTable> all(Path file) throws TableException {
    List<WorkbookTable> tables = new ArrayList<>();
    for (Sheet sheet : TableSheets.whole(file, null, List.of())) {
      List<SheetTables.Found> found = SheetTables.find(sheet);
      if (found.size() == 1) {
        tables.add(
            new WorkbookTable(sheet, found.get(0).range().toString(), found.get(0).title(), true));
      } else if (found.isEmpty() || isOneList(sheet, found)) {
        String range =
            sheet.height() == 0 ? "" : sheet.range(0, 0, sheet.height() - 1, sheet.width() - 1);
        tables.add(new WorkbookTable(sheet, range, "", true));
      } else {
        for (SheetTables.Found one : found.subList(0, Math.min(found.size(), MOST_TABLES + 1))) {
          tables.add(
              new WorkbookTable(
                  sheet.within(one.range()), one.range().toString(), one.title(), false));
        }
      }
      if (tables.size() > MOST_TABLES) {
        throw new TableException(
            sheet.name(),
            "The workbook has more than "
                + MOST_TABLES
                + " tables. Copy those that the site needs to a new one.");
      }
    }
    return tables;
  }

  /** Empty rows part a list without numbers into what looks like several tables. */
  private static boolean isOneList(Sheet sheet, List<SheetTables.Found> found)
      throws TableException {
    for (SheetTables.Found later : found.subList(1, found.size())) {
      Sheet part = sheet.within(later.range());
      if (later.range().top() <= found.get(0).range().bottom()
          || part.columns(0, Headings::from).length > 0) {
        return false;
      }
    }
    return InventoryFile.isReadable(sheet.within(EVERYTHING), InventoryKind.FACILITIES, METRE);
  }

  public String sheet() {
    return cells.title();
  }

  public String range() {
    return range;
  }

  /**
   * What is said of it: its title on a sheet with others, and else the sheet's name and the title.
   */
  public String caption() {
    return alone ? sheet() + " " + title : title;
  }

  /** Its sheet's name if it is alone there, and else its title; empty if that is only a heading. */
  public String name() {
    return alone ? sheet() : cells.firstIn(0).text().equals(title) ? "" : title;
  }

  /** What a site writes to read it. Without a range, the table may grow. */
  public TableOptions options() {
    return TableOptions.NONE.withSheet(sheet()).withRange(alone ? null : range);
  }

  /** Whether nothing stands below its first row. */
  public boolean empty() {
    return cells.height() < 2;
  }

  /** The sheets that were not looked through. */
  public List<String> hiddenSheets() {
    return cells.leftOut().stream().filter(what -> what.startsWith("hidden sheet ")).toList();
  }

  /**
   * How much speaks for a list of this kind: 0 if it is no list, and 1 if nothing tells its kind.
   */
  public int likelihood(InventoryKind kind) {
    InventoryHeader header =
        InventoryHeader.find(cells, kind).filter(found -> !found.headsMatrix(cells)).orElse(null);
    if (header == null || empty() || headsRoutes(header)) {
      return 0;
    }
    boolean called = kind.mentionedIn(name()) || kind.mentionedIn(caption());
    Set<InventoryColumn> columns = EnumSet.noneOf(InventoryColumn.class);
    header.headings().stream()
        .map(InventoryHeading::column)
        .filter(Objects::nonNull)
        .forEach(columns::add);
    boolean typical =
        kind == InventoryKind.FACILITIES
            ? columns.stream()
                    .anyMatch(
                        column -> column.onlyOfFacilities() && column != InventoryColumn.LOCATION)
                || columns.contains(InventoryColumn.COUNT)
            : columns.contains(InventoryColumn.X)
                && !columns.contains(InventoryColumn.WIDTH)
                && !columns.contains(InventoryColumn.SIZE);
    if (!called && header.known() == 1 && header.rank() < 3) {
      return 0;
    }
    return 1 + (called ? 4 : 0) + (header.rank() == 3 ? 4 : 0) + (typical ? 2 : 0);
  }

  /** A list of parts with their routes has names too, but no areas or sizes. */
  private boolean headsRoutes(InventoryHeader header) {
    int[] routes =
        IntStream.of(cells.columns(header.row(), Headings::route))
            .filter(column -> column != header.names())
            .toArray();
    return (routes.length > 0 || cells.columns(header.row(), Headings::step).length > 2)
        && header.headings().stream()
            .map(InventoryHeading::column)
            .noneMatch(column -> column != null && column.measured());
  }

  /** Whether it has a column that only a list has, such as Area. */
  public boolean measures() {
    return InventoryHeader.find(cells, InventoryKind.FACILITIES)
        .filter(header -> header.known() > 1)
        .isPresent();
  }

  /** Whether it could be a chart of the same things both ways: its numbers fill about a square. */
  public boolean isSquare() {
    long rows = head().filter(row -> cells.columns(row, SheetCell::numeric).length > 0).count();
    int widest = head().map(row -> cells.columns(row, SheetCell::numeric).length).max().orElse(0);
    return widest > 1 && Math.abs(rows - Math.min(widest, Sheet.HEAD)) <= 2;
  }

  public InventoryTable readList(InventoryKind kind, MeasureUnit unit) throws TableException {
    return InventoryFile.read(cells.within(EVERYTHING), kind, unit);
  }

  /** Its form as a matrix over these names; empty if it is none. */
  public Optional<Form> form(TableOptions options, NameIndex rows, NameIndex columns)
      throws TableException {
    return find(options, rows, columns)
        .map(
            form ->
                form instanceof Routings
                    ? Form.ROUTES
                    : form instanceof PairRows ? Form.PAIRS : Form.CHART);
  }

  public TableValues readMatrix(TableOptions options, NameIndex rows, NameIndex columns)
      throws TableException {
    return find(options, rows, columns)
        .orElseThrow(
            () ->
                new TableException(
                    cells.name(),
                    "It is no table of " + rows.kind() + " by " + columns.kind() + "."))
        .read();
  }

  private Optional<TableForm> find(TableOptions options, NameIndex rows, NameIndex columns)
      throws TableException {
    Sheet sheet = cells.within(EVERYTHING);
    Optional<BareBlock> block = bare(sheet);
    if (block.isPresent()) {
      return block.get().as(rows, columns);
    }
    boolean named =
        head()
                .anyMatch(
                    row ->
                        sheet.columns(
                                    row,
                                    cell -> rows.knows(cell) || Routes.isRoute(cell.text(), rows))
                                .length
                            > 0)
            && head()
                .anyMatch(
                    row ->
                        sheet.columns(
                                    row,
                                    cell ->
                                        columns.knows(cell) || Routes.isRoute(cell.text(), columns))
                                .length
                            > 0);
    return named && TableFile.prepare(sheet, options, rows, columns)
        ? TableForm.find(sheet, rows, columns)
        : Optional.empty();
  }

  /** A square of numbers without any names. */
  private static Optional<BareBlock> bare(Sheet sheet) {
    return BareBlock.find(sheet)
        .filter(
            block ->
                block.height() == block.width()
                    && block.whole()
                    && block.plain()
                    && block.names().isEmpty());
  }

  /** Whether closeness letters outnumber its numbers. A name, and a lone X, are no such letters. */
  public boolean rated(NameIndex names) {
    List<SheetCell> letters =
        cellsNearTop().filter(cell -> cell.looksRated() && !names.knows(cell)).toList();
    long numbers = cellsNearTop().filter(cell -> cell.numeric() && !names.knows(cell)).count();
    boolean onlyMarks = letters.stream().allMatch(cell -> cell.text().equalsIgnoreCase("x"));
    // A row of pairs may have a number and a reason code beside its letter.
    return !letters.isEmpty() && (onlyMarks ? numbers == 0 : 3L * letters.size() >= numbers);
  }

  /**
   * What each closeness letter is worth, if this is a key with a row for each; otherwise nothing.
   */
  public Map<String, Double> letterValues() {
    Map<String, Double> values = new LinkedHashMap<>();
    NumberReader numbers = NumberReader.tentative(cells);
    for (int row : head().toArray()) {
      int[] letters = cells.columns(row, cell -> LETTER.matcher(cell.text()).matches());
      int[] amounts = cells.columns(row, SheetCell::plainNumber);
      if (letters.length == 1
          && amounts.length == 1
          && values.put(
                  cells.at(row, letters[0]).text().toUpperCase(Locale.ROOT),
                  numbers.amount(row, amounts[0]))
              != null) {
        return Map.of();
      }
    }
    return values.keySet().containsAll(List.of("A", "E", "I", "O")) ? values : Map.of();
  }

  /**
   * For each of these names that has a row, in their order here, the row's first number or else 1.
   */
  public Map<String, Double> numbersOf(List<String> names) {
    NameIndex index = NameIndex.of("name", names);
    NumberReader numbers = NumberReader.tentative(cells);
    Map<String, Double> found = new LinkedHashMap<>();
    for (int row : head().toArray()) {
      int[] named = cells.columns(row, index::knows);
      if (named.length > 0) {
        double number =
            IntStream.of(cells.columns(row, SheetCell::plainNumber))
                .filter(column -> column > named[0])
                .mapToDouble(column -> numbers.amount(row, column))
                .findFirst()
                .orElse(1);
        index
            .find(cells.at(row, named[0]).text())
            .ifPresent(at -> found.put(names.get(at), number));
      }
    }
    return found;
  }

  /** The texts in the first column that has any, below its heading. */
  public List<String> firstTexts() {
    int header =
        head()
            .filter(row -> cells.columns(row, cell -> !cell.blank()).length > 1)
            .findFirst()
            .orElse(0);
    Predicate<SheetCell> text = cell -> !cell.blank() && !cell.numeric() && !Headings.total(cell);
    return IntStream.range(0, cells.width())
        .filter(column -> cells.countNear(header + 1, column, text) > 0)
        .limit(1)
        .boxed()
        .flatMap(
            column ->
                cells.rows(header + 1, column, text).mapToObj(row -> cells.at(row, column).text()))
        .toList();
  }

  /**
   * The names in a matrix that no list explains: a chart's, those of its pairs, or its routes'
   * steps.
   */
  public List<String> ownNames() throws TableException {
    if (head().noneMatch(row -> cells.columns(row, cell -> !cell.blank()).length > 1)) {
      return List.of(); // a page of notes
    }
    Optional<BareBlock> block = bare(cells.within(EVERYTHING));
    if (block.isPresent()) {
      return block.get().ownNames();
    }
    Set<String> steps = new LinkedHashSet<>();
    for (int row = 0; row < cells.height(); row++) {
      for (int column :
          cells.columns(row, cell -> ARROW.matcher(cell.text()).find() && !Headings.from(cell))) {
        ARROW
            .splitAsStream(cells.at(row, column).text())
            .map(CellText::trimmed)
            .filter(step -> !step.isEmpty())
            .forEach(steps::add);
      }
    }
    List<String> names = TableNames.of(cells.within(EVERYTHING));
    for (int row = 0;
        names.isEmpty() && steps.isEmpty() && row < Math.min(cells.height() - 1, Sheet.HEAD);
        row++) {
      // A chart of letters has its header's names again at the start of its rows.
      int header = row;
      Set<String> starts =
          IntStream.range(row + 1, cells.height())
              .mapToObj(below -> cells.firstIn(below).text())
              .collect(Collectors.toSet());
      List<String> again =
          IntStream.of(cells.columns(row, cell -> starts.contains(cell.text())))
              .mapToObj(column -> cells.at(header, column).text())
              .toList();
      names = again.size() > 2 ? again : names;
    }
    return steps.size() > 2 ? List.copyOf(steps) : names;
  }

  private IntStream head() {
    return IntStream.range(0, Math.min(cells.height(), Sheet.HEAD));
  }

  private Stream<SheetCell> cellsNearTop() {
    return head()
        .boxed()
        .flatMap(
            row -> IntStream.range(0, cells.length(row)).mapToObj(column -> cells.at(row, column)));
  }
}
