package org.laydown.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.laydown.dsl.importing.survey.DrawingImport;
import org.laydown.dsl.importing.workbook.WorkbookImport;
import org.laydown.dsl.wording.Words;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.text.DisplayWidth;

/** A drawing's layers, or a workbook's tables, as a table for the terminal. */
final class PartList {
  /** A wider cell does not widen its column. */
  private static final int WIDEST = 48;

  private PartList() {}

  static List<String> of(DrawingImport drawing) {
    List<String> lines =
        lines(
            List.of("Layer", "Holds", "Used as"),
            drawing.layers().stream()
                .map(row -> List.of(row.name(), row.holds(), row.use()))
                .toList());
    if (drawing.unlisted() > 0) {
      lines.add("and " + Words.count(drawing.unlisted(), "more layer", "more layers"));
    }
    return lines;
  }

  static List<String> of(WorkbookImport workbook) {
    return lines(
        List.of("Sheet", "Range", "Taken for"),
        workbook.tables().stream()
            .map(row -> List.of(row.sheet(), row.range(), row.use()))
            .toList());
  }

  private static List<String> lines(List<String> headings, List<List<String>> body) {
    List<List<String>> rows = new ArrayList<>(body);
    rows.add(0, headings);
    int first = width(rows, 0);
    int second = width(rows, 1);
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      String line =
          padded(Words.shortened(row.get(0)), first) + padded(row.get(1), second) + row.get(2);
      lines.add(PlainText.of(line.stripTrailing()));
    }
    return lines;
  }

  private static int width(List<List<String>> rows, int column) {
    return rows.stream()
        .mapToInt(row -> DisplayWidth.of(row.get(column)))
        .filter(width -> width <= WIDEST)
        .max()
        .orElse(0);
  }

  private static String padded(String cell, int width) {
    return cell + " ".repeat(Math.max(0, width - DisplayWidth.of(cell)) + 2);
  }
}
