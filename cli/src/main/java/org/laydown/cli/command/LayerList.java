package org.laydown.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.laydown.dsl.importing.survey.DrawingImport;
import org.laydown.dsl.importing.survey.DrawingImport.LayerRow;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.text.DisplayWidth;

/** A drawing's layers as a table for the terminal. */
final class LayerList {
  /** A wider cell does not widen its column. */
  private static final int WIDEST = 48;

  private LayerList() {}

  static List<String> lines(DrawingImport drawing) {
    List<LayerRow> rows = new ArrayList<>(drawing.layers());
    rows.add(0, new LayerRow("Layer", "Holds", "Used as", false));
    int names = width(rows, LayerRow::name);
    int holdings = width(rows, LayerRow::holds);
    List<String> lines = new ArrayList<>();
    for (LayerRow row : rows) {
      String name = padded(Words.shortened(row.name()), names);
      lines.add((name + padded(row.holds(), holdings) + row.use()).stripTrailing());
    }
    if (drawing.unlisted() > 0) {
      lines.add("and " + Words.count(drawing.unlisted(), "more layer", "more layers"));
    }
    return lines;
  }

  private static int width(List<LayerRow> rows, Function<LayerRow, String> column) {
    return rows.stream()
        .map(column)
        .mapToInt(DisplayWidth::of)
        .filter(width -> width <= WIDEST)
        .max()
        .orElse(0);
  }

  private static String padded(String cell, int width) {
    return cell + " ".repeat(Math.max(0, width - DisplayWidth.of(cell)) + 2);
  }
}
