package org.laydown.dsl.input.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a matrix from a CSV, TSV or XLSX file: a chart, rows of pairs or of routes, or a bare
 * block.
 */
public final class TableFile {
  private TableFile() {}

  /** Reads a table, matching its rows and columns by name or label. */
  public static TableValues read(Path file, TableOptions options, NameIndex rows, NameIndex columns)
      throws TableException {
    TableChoices choices = new TableChoices(options, rows, columns);
    TableValues table;
    try {
      List<Sheet> sheets =
          TableSheets.read(file, options.sheet(), options.range(), List.of(rows, columns));
      if (options.range() == null) {
        choices.lookThrough(sheets);
      }
      table = find(file, sheets, options, rows, columns).read();
    } catch (TableException e) {
      throw choices.addedTo(
          options.range() == null ? e : withRanges(e, file, options, rows, columns));
    }
    choices.check(table);
    return table;
  }

  /** A range that cannot be read may miss its table, so those of the whole sheet are offered. */
  private static TableException withRanges(
      TableException fault, Path file, TableOptions options, NameIndex rows, NameIndex columns) {
    try {
      TableChoices choices = new TableChoices(options, rows, columns);
      choices.lookThrough(TableSheets.whole(file, options.sheet(), List.of(rows, columns)));
      return choices.addedTo(fault);
    } catch (TableException unreadable) {
      return fault;
    }
  }

  /** What a site says of its table's column or letters rules out the sheets that have none. */
  private static List<Sheet> suitable(
      List<Sheet> sheets, TableOptions options, NameIndex rows, NameIndex columns) {
    List<Sheet> suited = new ArrayList<>();
    for (Sheet each : sheets) {
      if (prepare(each, options, rows, columns)) {
        suited.add(each);
      }
    }
    return suited.isEmpty() ? sheets : suited;
  }

  /**
   * Sets a sheet up to be read, and tells whether it has the column and the letters that are named.
   */
  static boolean prepare(Sheet sheet, TableOptions options, NameIndex rows, NameIndex columns) {
    sheet.readAs(options);
    Scale scale = options.scale();
    String column = options.column();
    boolean rated = scale == null || Ratings.mark(sheet, scale, rows, columns);
    return rated
        && (column == null
            || IntStream.range(0, Math.min(sheet.height(), Sheet.HEAD))
                .anyMatch(row -> sheet.columns(row, cell -> Headings.is(cell, column)).length > 0));
  }

  private static TableForm find(
      Path file, List<Sheet> all, TableOptions options, NameIndex rows, NameIndex columns)
      throws TableException {
    List<Sheet> sheets = suitable(all, options, rows, columns);
    List<Sheet> holding = new ArrayList<>();
    List<TableForm> forms = new ArrayList<>();
    for (Sheet each : sheets) {
      Optional<TableForm> form = TableForm.find(each, rows, columns);
      if (form.isPresent()) {
        holding.add(each);
        forms.add(form.get());
      }
    }
    List<TableForm> tables = forms.stream().filter(form -> !(form instanceof Routings)).toList();
    if (forms.size() > 1 && tables.size() == 1 && !options.rows()) {
      // Workbooks have always been able to keep their routings beside the one table that is read.
      Sheet chosen = holding.get(forms.indexOf(tables.get(0)));
      chosen.warn(
          chosen.name(),
          "This sheet was read, and not the routings on another. To settle it, name the sheet.");
      holding.retainAll(List.of(chosen));
      forms.retainAll(tables);
    }
    if (forms.size() > 1) {
      throw several(file, holding, options);
    }
    // A sheet with names goes before one with a block of numbers that happens to fit.
    for (Sheet each : holding.isEmpty() ? sheets : List.copyOf(holding)) {
      if (holding.contains(each) && hasWordsForNames(each, rows)) {
        continue;
      }
      Optional<BareBlock> block =
          BareBlock.find(each)
              .filter(
                  found ->
                      options.scale() == null || found.names().isEmpty() || found.markedAlike());
      Optional<TableForm> bare = block.flatMap(found -> found.as(rows, columns));
      if (bare.isPresent() && !holding.contains(each)) {
        holding.add(each);
        forms.add(bare.get());
      } else if (bare.isPresent() && block.get().plain() && block.get().names().isEmpty()) {
        forms.set(0, bare.get());
      } else if (bare.isPresent() && block.get().hollow() && block.get().names().isEmpty()) {
        warnOfNumberedNames(each);
      }
    }
    if (forms.size() > 1) {
      throw several(file, holding, options);
    }
    if (forms.isEmpty()) {
      throw new TableException(
          sheets.size() == 1 ? sheets.get(0).name() : TableSheets.name(file),
          ("No table of " + rows.kind() + " by " + columns.kind() + " was found. Give it a header")
              + (" row with an empty corner and the names (" + columns.examples() + "), then a row")
              + (" for each name (" + rows.examples() + "); or rows of from, to and value."));
    }
    if (options.column() != null && !(forms.get(0) instanceof ListRows)) {
      throw new TableException(
              holding.get(0).name(),
              "This table is a chart, whose columns are all values. Leave out \"column\".")
          .offering(List.of(options.withColumn(null)));
    }
    return forms.get(0);
  }

  /** A table that no site gives the names for, and the names that it has, in its own order. */
  public record Named(List<String> names, TableValues table) {}

  /** Reads a table whose rows and columns are the same things, and takes its word for them. */
  public static Named readNamed(Path file, @Nullable String sheet, String kind)
      throws TableException {
    List<Sheet> holding = new ArrayList<>();
    List<String> names = List.of();
    Optional<TableForm> form = Optional.empty();
    List<Sheet> sheets = TableSheets.whole(file, sheet, List.of());
    for (Sheet each : sheets) {
      Optional<BareBlock> block =
          BareBlock.find(each).filter(found -> found.height() == found.width() && found.whole());
      List<String> found =
          block.filter(BareBlock::plain).isPresent() ? List.of() : TableNames.of(each);
      boolean bare =
          found.isEmpty() && block.filter(b -> b.plain() || sheets.size() == 1).isPresent();
      if (bare) {
        found = block.get().ownNames();
      } else if (block
          .filter(b -> b.names().isEmpty() && (b.markedAlike() || b.width() == 3))
          .isPresent()) {
        warnOfNumberedNames(each);
      }
      if (!found.isEmpty()) {
        holding.add(each);
        names = found;
        NameIndex axis = NameIndex.foundInTable(kind, names);
        form = bare ? block.get().as(axis, axis) : TableForm.find(each, axis, axis);
      }
    }
    if (holding.size() > 1) {
      throw several(file, holding, TableOptions.NONE);
    }
    if (form.isEmpty()) {
      throw new TableException(
          TableSheets.name(file),
          "No table was found. Give it names along a header row and down the first column, or rows"
              + " of from, to and value, or a square block of numbers.");
    }
    return new Named(names, form.get().read());
  }

  /** Only a table whose names are numbers can be mistaken for a bare block. */
  private static boolean hasWordsForNames(Sheet sheet, NameIndex names) {
    return sheet.columns(
                sheet.height() / 2,
                cell -> cell.text().length() > 1 && !cell.numeric() && names.knows(cell))
            .length
        > 0;
  }

  private static void warnOfNumberedNames(Sheet sheet) {
    sheet.warn(
        sheet.name(),
        "The first numbers were read as names, but the table could also be a block of values"
            + " without names. To settle it, give it a header: From \\ To in the corner of a chart,"
            + " or From, To and Value.");
  }

  private static TableException several(Path file, List<Sheet> sheets, TableOptions options) {
    String name = TableSheets.name(file);
    String choices =
        sheets.stream()
            .map(sheet -> sheet.name().substring(name.length() + 2))
            .collect(Collectors.joining(" or "));
    return new TableException(name, "Several sheets hold such a table. Name one: " + choices + ".")
        .offering(sheets.stream().map(sheet -> options.withSheet(sheet.title())).toList());
  }
}
