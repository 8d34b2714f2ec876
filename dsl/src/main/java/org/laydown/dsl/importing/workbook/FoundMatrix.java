package org.laydown.dsl.importing.workbook;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.laydown.dsl.compile.matrices.Triangle;
import org.laydown.dsl.input.tables.NameIndex;
import org.laydown.dsl.input.tables.Scale;
import org.laydown.dsl.input.tables.TableException;
import org.laydown.dsl.input.tables.TableOptions;
import org.laydown.dsl.input.tables.TableValues;
import org.laydown.dsl.input.tables.WorkbookTable;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.Excerpt;
import org.laydown.dsl.wording.Words;

/**
 * A table of a workbook that is taken for a matrix, and how to read it.
 *
 * @param gaps whether it leaves out cells that its shape needs
 * @param guess what was chosen among several ways to read it, or empty
 * @param fault why it cannot be read, or empty
 */
record FoundMatrix(
    WorkbookTable table,
    Content content,
    WorkbookTable.Form form,
    TableOptions options,
    boolean symmetric,
    boolean gaps,
    String guess,
    String fault) {
  private static final Pattern AMOUNT =
      Pattern.compile("(?i).*(trips|loads|moves|journeys|frequency).*");

  /** What a matrix holds. */
  enum Content {
    FLOWS("flows", "Travel", "facility, facility"),
    PRICES("prices", "", "facility, facility"),
    RATINGS("ratings", "Closeness", "facility, facility"),
    DISTANCES("distances", "", "location, location"),
    SETUP("setup", "Set-up", "facility, location");

    final String matrix;
    final String term;
    final String shape;

    Content(String matrix, String term, String shape) {
      this.matrix = matrix;
      this.term = term;
      this.shape = shape;
    }
  }

  /** The table as a matrix over these names; empty if it is none. */
  static Optional<FoundMatrix> of(
      WorkbookTable table, Content content, TableOptions plain, NameIndex rows, NameIndex columns)
      throws TableException {
    boolean flows = content == Content.FLOWS;
    Optional<WorkbookTable.Form> form = table.form(plain, rows, columns);
    // Tickets without amounts are pairs only where rows are counted.
    if (form.isEmpty() && flows) {
      form = table.form(plain.withSummed(), rows, columns);
    }
    if (form.isEmpty()) {
      return Optional.empty();
    }
    TableOptions options =
        flows && form.get() == WorkbookTable.Form.PAIRS ? plain.withSummed() : plain;
    Reading reading = new Reading(table, content, form.get(), rows, columns);
    try {
      return Optional.of(reading.with(options, ""));
    } catch (TableException fault) {
      return Optional.of(reading.otherwise(options, fault));
    }
  }

  private record Reading(
      WorkbookTable table,
      Content content,
      WorkbookTable.Form form,
      NameIndex rows,
      NameIndex columns) {
    FoundMatrix with(TableOptions options, String guess) throws TableException {
      TableValues values = table.readMatrix(options, rows, columns);
      boolean square = content != Content.SETUP;
      boolean differ = false;
      boolean gaps = false;
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < columns.size(); column++) {
          Cell cell = values.at(row, column);
          gaps |= !(cell instanceof Cell.Value) && !(square && row == column);
          differ |=
              square
                  && cell instanceof Cell.Value
                  && values.at(column, row) instanceof Cell.Value twin
                  && !twin.equals(cell);
        }
      }
      boolean zeros =
          content == Content.DISTANCES
              && Triangle.only(
                  rows.size(),
                  (a, b) -> values.at(a, b) instanceof Cell.Value value && value.mid() != 0);
      boolean symmetric =
          zeros
              || (!differ
                  && (content == Content.RATINGS || (content == Content.DISTANCES && gaps)));
      return new FoundMatrix(table, content, form, options, symmetric, gaps, guess, "");
    }

    /** Of several columns of amounts one is chosen, and routes without amounts count once each. */
    FoundMatrix otherwise(TableOptions options, TableException fault) {
      List<TableOptions> columns =
          fault.offers().stream()
              .filter(offer -> offer.column() != null)
              .sorted(
                  Comparator.comparing(
                      offer -> !AMOUNT.matcher(String.valueOf(offer.column())).matches()))
              .toList();
      try {
        if (!columns.isEmpty()) {
          List<String> headings =
              columns.stream()
                  .map(offer -> Excerpt.quoted(String.valueOf(offer.column())))
                  .toList();
          return with(
              columns.get(0),
              "Its amounts could be "
                  + Words.or(headings)
                  + ". The first was taken; change \"column\" if that is wrong.");
        }
        if (form == WorkbookTable.Form.ROUTES) {
          return with(options.withSummed(), "It has no amounts, so each route counts once.");
        }
      } catch (TableException another) {
        return faulty(options, columns.isEmpty() ? fault : another);
      }
      return faulty(options, fault);
    }

    private FoundMatrix faulty(TableOptions options, TableException fault) {
      return new FoundMatrix(
          table, content, form, options, content == Content.RATINGS, false, "", fault.getMessage());
    }
  }

  FoundMatrix withFault(String reason) {
    return new FoundMatrix(table, content, form, options, symmetric, gaps, guess, reason);
  }

  boolean usable() {
    return fault.isEmpty();
  }

  /** What it is taken for, in a few words. */
  String use() {
    String what =
        switch (content) {
          case FLOWS ->
              form == WorkbookTable.Form.ROUTES
                  ? "routings"
                  : form == WorkbookTable.Form.PAIRS
                      ? "flows, as rows that are summed"
                      : "flows, as a from-to chart";
          case PRICES -> "the cost of a unit of flow";
          case RATINGS -> "closeness letters";
          case DISTANCES -> "distances between locations";
          case SETUP -> "set-up costs at locations";
        };
    return what
        + (options.column() == null ? "" : ", by " + Excerpt.quoted(options.column()))
        + (usable() ? "" : "; at fault, and left out");
  }

  String statement(String name, String file) {
    Scale scale = options.scale();
    return (symmetric ? "symmetric " : "")
        + ("matrix " + name + "(" + content.shape + ") from " + file + options.clauses())
        + (scale == null ? "" : " using " + scale.name())
        + (gaps && content == Content.SETUP ? " default 0" : "");
  }
}
