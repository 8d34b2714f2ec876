package org.laydown.dsl.tablefile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the names in a table whose rows and columns are the same things. */
final class OwnNames {
  private static final Axis NOTHING = Axis.of("name", List.of());

  private final Sheet sheet;
  private final Map<String, String> names = new LinkedHashMap<>();

  private OwnNames(Sheet sheet) {
    this.sheet = sheet;
  }

  /** The names in their order of appearance; none if the sheet holds no table. */
  static List<String> of(Sheet sheet) {
    OwnNames found = new OwnNames(sheet);
    found.search();
    return List.copyOf(found.names.values());
  }

  private void search() {
    if (Pairs.byHeadings(sheet, NOTHING, NOTHING).orElse(null) instanceof Pairs pairs) {
      addPairs(pairs.header() + 1, pairs.from(), pairs.to(), pairs.valueColumns());
      return;
    }
    for (int row = 0; row < Math.min(sheet.height() - 1, Sheet.HEAD); row++) {
      if (addSquare(row)) {
        return;
      }
      int[] filled = sheet.columns(row, entry -> !entry.blank());
      if (filled.length == 3 && sheet.at(row, filled[2]).numeric()) {
        addPairs(row, filled[0], filled[1], List.of(filled[2]));
        return;
      }
    }
  }

  /** A header is a row most of whose cells come again down one column. */
  private boolean addSquare(int header) {
    int[] filled = sheet.columns(header, entry -> !entry.blank() && !Words.total(entry));
    for (int side = 0; filled.length > 1 && side <= filled[0]; side++) {
      int column = side;
      Set<String> below =
          sheet
              .rows(header + 1, side, entry -> !entry.blank())
              .mapToObj(row -> Words.folded(sheet.at(row, column).text()))
              .collect(Collectors.toSet());
      int[] again = sheet.columns(header, entry -> below.contains(Words.folded(entry.text())));
      if (again.length > 1 && 2 * again.length >= filled.length) {
        for (int at : filled) {
          boolean repeated = below.contains(Words.folded(sheet.at(header, at).text()));
          if (repeated
              || (at > side && sheet.rows(header + 1, at, Entry::numeric).findAny().isPresent())) {
            add(sheet.at(header, at));
          }
        }
        Axis axis = Axis.of("name", List.copyOf(names.values()));
        if (Square.at(sheet, axis, axis, false, header).isPresent()) {
          return true;
        }
        names.clear();
      }
    }
    return false;
  }

  private void addPairs(int first, int from, int to, List<Integer> values) {
    for (int row = first; row < sheet.height(); row++) {
      int at = row;
      if (!sheet.at(row, from).blank()
          && !sheet.at(row, to).blank()
          && values.stream().anyMatch(column -> sheet.at(at, column).numeric())) {
        add(sheet.at(row, from));
        add(sheet.at(row, to));
      }
    }
  }

  private void add(Entry entry) {
    if (!Words.total(entry)) {
      names.putIfAbsent(Words.folded(entry.text()), entry.text());
    }
  }
}
