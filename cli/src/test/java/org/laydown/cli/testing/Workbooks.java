package org.laydown.cli.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Workbooks from text. */
public final class Workbooks {
  private Workbooks() {}

  /** A line "# Name" begins a sheet. Other lines are its rows, with commas between their cells. */
  public static Path write(Path file, String sheets) throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", null)) {
      for (String part : sheets.substring(2).split("(?m)^# ", -1)) {
        String[] lines = part.split("\n", -1);
        Worksheet sheet = book.newWorksheet(lines[0]);
        for (int row = 1; row < lines.length; row++) {
          String[] cells = lines[row].split(",", -1);
          for (int column = 0; column < cells.length; column++) {
            if (cells[column].matches("-?\\d+(\\.\\d+)?")) {
              sheet.value(row - 1, column, Double.valueOf(cells[column]));
            } else if (!cells[column].isEmpty()) {
              sheet.value(row - 1, column, cells[column]);
            }
          }
        }
      }
    }
    return file;
  }
}
