package org.laydown.dsl.importing.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A workbook with the headings that an import knows, for a planner to fill in. */
public final class EmptyWorkbook {
  private static final int ROWS_FORMATTED = 500;

  /** Headings of columns whose cells a spreadsheet must not turn into dates. */
  private static final List<String> TEXTS = List.of("Name", "From", "To", "Route", "Location");

  private record Form(String sheet, List<String> headings, List<String> guide) {}

  private static final List<Form> FORMS =
      List.of(
          new Form(
              "Facilities",
              List.of(
                  "Name",
                  "Label",
                  "Area (m²)",
                  "Width (m)",
                  "Length (m)",
                  "Rotatable",
                  "Count",
                  "Group",
                  "X (m)",
                  "Y (m)",
                  "Location",
                  "Fixed"),
              List.of(
                  "A row for each thing to place. Only Name is needed.",
                  "With a Width and a Length for each, and no locations, they stand freely on a plot.",
                  "X and Y, or Location, say where one stands today. Fixed = yes keeps it there.",
                  "Columns of your own become attributes for rules.")),
          new Form(
              "Locations",
              List.of("Name", "X (m)", "Y (m)", "Area (m²)"),
              List.of("A row for each spot that takes one facility, if there are such spots.")),
          new Form(
              "Flows",
              List.of("From", "To", "Trips"),
              List.of("A row for each pair of facilities or each ticket, as in: Store, Saw, 12.")),
          new Form(
              "Routings",
              List.of("Part", "Route", "Quantity"),
              List.of("A row for each part, as in: Door, Store > Saw > Paint, 40.")),
          new Form(
              "Closeness",
              List.of("From", "To", "Rating"),
              List.of(
                  "A row for each pair that has a rating, as in: Office, Saw, X.",
                  "A absolutely necessary, E especially important, I important, O ordinary,",
                  "U unimportant, X undesirable.")));

  private EmptyWorkbook() {}

  /** How to fill it in, line by line. Its first sheet says the same. */
  public static List<String> guide() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Fill in Facilities, and at least one of Flows, Routings and Closeness.",
                "Then import the workbook, with New > Site or with \"laydown import\"."));
    for (Form form : FORMS) {
      lines.add("");
      lines.add("Sheet " + form.sheet);
      form.guide.forEach(line -> lines.add("  " + line));
    }
    return lines;
  }

  /** As an XLSX file. */
  public static byte[] bytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Laydown", null)) {
      Worksheet first = book.newWorksheet("Read me");
      List<String> guide = guide();
      for (int row = 0; row < guide.size(); row++) {
        first.value(row, 0, guide.get(row).strip());
        if (guide.get(row).startsWith("Sheet ")) {
          first.style(row, 0).bold().set();
        }
      }
      first.width(0, 90);
      FORMS.forEach(form -> write(form, book.newWorksheet(form.sheet)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(Form form, Worksheet sheet) {
    for (int column = 0; column < form.headings.size(); column++) {
      String heading = form.headings.get(column);
      sheet.value(0, column, heading);
      sheet.style(0, column).bold().fillColor("DDE6F0").set();
      boolean text = TEXTS.contains(heading);
      sheet.width(column, heading.equals("Route") ? 50 : text || heading.equals("Label") ? 22 : 12);
      if (text) {
        sheet.range(1, column, ROWS_FORMATTED, column).style().format("@").set();
      }
    }
    sheet.freezePane(0, 1);
  }
}
