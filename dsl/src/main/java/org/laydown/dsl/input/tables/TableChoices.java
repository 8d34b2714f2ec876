package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.input.text.Excerpt;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.wording.Words;

/** The tables of a file that a matrix could mean, where a sheet holds more than one. */
final class TableChoices {
  private static final int MOST_TABLES = 50;
  private static final int MOST_OFFERS = 10;

  private record Choice(Sheet sheet, SheetTables.Found found, TableForm form) {}

  private final TableOptions options;
  private final NameIndex rows;
  private final NameIndex columns;
  private final List<Choice> choices = new ArrayList<>();
  private boolean severalSheets;

  TableChoices(TableOptions options, NameIndex rows, NameIndex columns) {
    this.options = options;
    this.rows = rows;
    this.columns = columns;
  }

  /** Notes each table that has the site's names. Reading changes a sheet, so this comes first. */
  void lookThrough(List<Sheet> sheets) throws TableException {
    severalSheets = sheets.size() > 1;
    for (Sheet sheet : sheets) {
      List<SheetTables.Found> tables = SheetTables.find(sheet);
      if (tables.size() < 2 && options.range() == null) {
        continue;
      }
      for (SheetTables.Found found : tables.subList(0, Math.min(tables.size(), MOST_TABLES))) {
        Sheet part = sheet.within(found.range());
        if (TableFile.prepare(part, options, rows, columns)) {
          TableForm.find(part, rows, columns)
              .ifPresent(form -> choices.add(new Choice(part, found, form)));
        }
      }
    }
  }

  /** A fault, with the ranges that could mend it. */
  TableException addedTo(TableException fault) {
    boolean helps =
        options.range() == null
            ? choices.size() > 1 || (choices.size() == 1 && readable(choices.get(0)))
            : choices.stream().noneMatch(this::isGiven)
                && choices.stream().anyMatch(TableChoices::readable);
    if (!helps || (choices.size() == 1 && !fault.offers().isEmpty() && severalSheets)) {
      return fault;
    }
    return fault.followedBy(advice(choices)).offering(offers(choices));
  }

  private boolean isGiven(Choice choice) {
    return Optional.ofNullable(options.range())
        .flatMap(CellRange::parse)
        .filter(choice.found.range()::equals)
        .isPresent();
  }

  private static boolean readable(Choice choice) {
    try {
      choice.form.read();
      return true;
    } catch (TableException e) {
      return false;
    }
  }

  /** Doubts a table that was read from a sheet with several. */
  void check(TableValues table) throws TableException {
    Sheet sheet = table.sheet();
    List<Choice> here =
        choices.stream().filter(one -> one.sheet.name().equals(sheet.name())).toList();
    if (here.size() > 1 && (options.rows() || options.scale() != null)) {
      throw new TableException(
              sheet.name(), advice(here) + " A range over several reads them as one.")
          .offering(offers(here));
    }
    if (here.size() > 1 || (here.size() == 1 && !table.warnings().isEmpty())) {
      sheet.warn(
          sheet.name(),
          "The values were read from " + table.summary().range() + ". " + advice(here));
      table.offer(offers(here));
    }
  }

  private String advice(List<Choice> some) {
    List<String> named =
        some.stream()
            .limit(MOST_OFFERS)
            .map(
                one ->
                    (severalSheets ? "sheet " + Names.quote(one.sheet.title()) + " " : "")
                        + ("range \"" + one.found.range() + "\"")
                        + (one.found.title().isEmpty()
                            ? ""
                            : " for " + Excerpt.quoted(one.found.title())))
            .toList();
    String start =
        options.range() != null
            ? "If the range is wrong, write "
            : "The sheet holds several tables. Pick one after the file's name: ";
    return start + Words.or(named) + ".";
  }

  private List<TableOptions> offers(List<Choice> some) {
    return some.stream()
        .limit(MOST_OFFERS)
        .map(
            one ->
                (severalSheets ? options.withSheet(one.sheet.title()) : options)
                    .withRange(one.found.range().toString()))
        .toList();
  }
}
