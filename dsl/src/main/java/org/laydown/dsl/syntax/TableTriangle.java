package org.laydown.dsl.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A table whose rows leave out one side of the diagonal.
 *
 * @param upper whether its rows end at the last column, and do not begin at the first
 * @param corner whether the header begins with a caption
 */
public record TableTriangle(boolean upper, boolean corner) {
  /** The triangle, if each row is exactly as long as its name's place in the header makes it. */
  static Optional<TableTriangle> of(List<TableBlock.Row> lines) {
    if (lines.size() < 3
        || lines.stream().skip(1).allMatch(line -> line.size() == lines.get(1).size())) {
      return Optional.empty();
    }
    TableBlock.Row header = lines.get(0);
    List<TableBlock.Row> rows = lines.subList(1, lines.size());
    // Without its diagonal, a triangle needs no row for one name, which then looks like a caption.
    boolean mayBeCaption = rows.stream().noneMatch(row -> row.name(0).equals(header.name(0)));
    return Stream.of(
            new TableTriangle(false, false),
            new TableTriangle(true, true),
            new TableTriangle(true, false),
            new TableTriangle(false, true))
        .filter(triangle -> mayBeCaption || !triangle.corner)
        .filter(triangle -> triangle.fits(header, rows, 0) || triangle.fits(header, rows, 1))
        .findFirst();
  }

  private boolean fits(TableBlock.Row header, List<TableBlock.Row> rows, int diagonal) {
    Map<String, Integer> columns = new HashMap<>();
    int first = corner ? 1 : 0;
    int width = header.size() - first;
    for (int column = 0; column < width; column++) {
      columns.put(header.name(first + column), column);
    }
    return rows.stream()
        .allMatch(
            row -> {
              int own = columns.getOrDefault(row.name(0), upper ? -1 : width);
              int cells = (upper ? width - 1 - own : own) + diagonal;
              return cells == row.size() - 1 && cells <= width;
            });
  }
}
