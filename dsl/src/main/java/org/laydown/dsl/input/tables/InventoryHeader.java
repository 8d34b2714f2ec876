package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The row of headings of a table of facilities or locations.
 *
 * @param headings one for each column of the sheet
 * @param names the column of the names
 * @param rank how surely that column's heading says so; 0 if it was taken for being the first
 */
record InventoryHeader(int row, List<InventoryHeading> headings, int names, int rank) {
  /** The likeliest header among the titles and export details at the top of a sheet. */
  static Optional<InventoryHeader> find(Sheet sheet, InventoryKind kind) {
    InventoryHeader best = null;
    for (int row = 0; row < Math.min(sheet.height(), Sheet.HEAD); row++) {
      InventoryHeader header = at(sheet, row, kind).orElse(null);
      if (header != null && (best == null || header.score() > best.score())) {
        best = header;
      }
    }
    return Optional.ofNullable(best);
  }

  /** A row as a header, if it has a heading for names, or another known one and no number. */
  static Optional<InventoryHeader> at(Sheet sheet, int row, InventoryKind kind) {
    List<InventoryHeading> headings = new ArrayList<>();
    int names = -1;
    int rank = 0;
    for (int column = 0; column < sheet.width(); column++) {
      // A heading that is merged across columns heads only the first of them.
      int at = column;
      boolean beside = sheet.covering(row, column).filter(m -> m.left() != at).isPresent();
      InventoryHeading heading =
          InventoryHeading.of(beside ? SheetCell.BLANK : sheet.shown(row, column), kind);
      headings.add(heading);
      if (!heading.cell().blank() && heading.namesRank(kind) > rank) {
        rank = heading.namesRank(kind);
        names = column;
      }
    }
    int numbers = sheet.columns(row, SheetCell::numeric).length;
    if (rank < 4 && 2 * numbers >= sheet.columns(row, cell -> !cell.blank()).length) {
      return Optional.empty(); // a row of a list may hold a word such as "machines"
    }
    if (names < 0 && numbers == 0 && headings.stream().anyMatch(InventoryHeader::measures)) {
      names =
          IntStream.range(0, sheet.width())
              .filter(c -> headings.get(c).column() == null)
              .filter(c -> sheet.countNear(row + 1, c, e -> !e.blank() && !e.numeric()) > 0)
              .findFirst()
              .orElse(-1);
    }
    return names < 0
        ? Optional.empty()
        : Optional.of(new InventoryHeader(row, headings, names, rank));
  }

  /** X alone is more often a mark than a heading. */
  private static boolean measures(InventoryHeading heading) {
    InventoryColumn column = heading.column();
    return column != null && column.measured() && column != InventoryColumn.X;
  }

  /** How many different columns with a meaning it has, that of the names included. */
  int known() {
    return 1
        + (int)
            IntStream.range(0, headings.size())
                .filter(column -> column != names)
                .mapToObj(column -> headings.get(column).column())
                .filter(Objects::nonNull)
                .distinct()
                .count();
  }

  int score() {
    long filled = headings.stream().filter(heading -> !heading.cell().blank()).count();
    return 8 * (known() + (rank > 0 ? 1 : 0))
        + (filled > 1 ? 2 : 0)
        + (rank > 3 ? 1 : 0)
        + (filled > 2 ? 1 : 0);
  }

  /** Whether the table is a matrix: its names are headings too, or it has a From and a To. */
  boolean headsMatrix(Sheet sheet) {
    Set<String> listed = new HashSet<>();
    for (int below = row + 1; below < Math.min(sheet.height(), row + Sheet.HEAD); below++) {
      listed.add(CellText.folded(sheet.at(below, names).text()));
    }
    List<SheetCell> cells =
        IntStream.range(0, headings.size())
            .filter(column -> column != names && headings.get(column).column() == null)
            .mapToObj(column -> headings.get(column).cell())
            .filter(cell -> !cell.blank())
            .toList();
    long repeated = cells.stream().filter(c -> listed.contains(CellText.folded(c.text()))).count();
    return (repeated > 1 && 3 * repeated > 2L * cells.size())
        || (known() == 1
            && cells.stream().anyMatch(cell -> CellText.folded(cell.text()).equals("from"))
            && cells.stream().anyMatch(cell -> CellText.folded(cell.text()).equals("to")));
  }

  /** The column in which a second table begins beside this one, after an empty column; or -1. */
  int tableBeside(Sheet sheet) {
    boolean gap = false;
    for (int column = names + 1; column < headings.size(); column++) {
      SheetCell cell = headings.get(column).cell();
      boolean begins =
          CellText.folded(cell.text()).equals("from")
              || Headings.route(cell)
              || InventoryHeading.of(cell, InventoryKind.LOCATIONS)
                      .namesRank(InventoryKind.LOCATIONS)
                  > 2;
      if (gap && begins) {
        return column;
      }
      gap |= cell.blank() && sheet.countNear(row, column, below -> !below.blank()) == 0;
    }
    return -1;
  }

  /** Whether a line of a CSV file, parted by this separator, has several of a list's headings. */
  static boolean isLine(String line, char separator) {
    return Stream.of(line.split(String.valueOf(separator), Sheet.HEAD))
            .map(SheetCell::text)
            .filter(cell -> !cell.blank() && !cell.numeric())
            .map(cell -> InventoryHeading.of(cell, InventoryKind.FACILITIES).column())
            .filter(Objects::nonNull)
            .distinct()
            .count()
        > 1;
  }
}
