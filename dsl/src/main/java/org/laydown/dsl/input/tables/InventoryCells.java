package org.laydown.dsl.input.tables;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.input.text.MeasureUnit.Dimension;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.wording.Words;

/** Reads the cells of a table of facilities or locations: texts, truths, and amounts with units. */
final class InventoryCells {
  private static final Set<String> YES =
      Headings.set(
          "yes y x × ✓ ✔ ☑ true ja j wahr oui vrai sí si sim verdadero vero waar да истина 是");
  private static final Set<String> NO =
      Headings.set("no n ☐ false nein falsch non faux não falso nee onwaar нет ложь 否");
  private static final Pattern BLANKS = Pattern.compile("[\\h\\v\\p{Cc}]+");
  private static final Pattern BY = Pattern.compile("(?i)[x×*х]|by");
  private static final Pattern WITH_UNIT = Pattern.compile("(.*?\\d)\\h*+([\\p{L}'’′\"].*)");
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#[\\p{Lu}/0]{3,}[!?]|#N/A|#NV|#{3,}");
  private static final int LONGEST_AMOUNT = 60;

  private final Sheet sheet;
  private final NumberReader numbers;
  private final MeasureUnit siteUnit;
  private final Set<Sheet.Merge> toldMerges = new HashSet<>();

  InventoryCells(Sheet sheet, MeasureUnit siteUnit) {
    this.sheet = sheet;
    this.siteUnit = siteUnit;
    numbers = new NumberReader(sheet);
  }

  MeasureUnit siteUnit(Dimension dimension) {
    return dimension == Dimension.AREA ? siteUnit.squared() : siteUnit;
  }

  /** Learns the decimal mark from a cell. All are shown before any is read. */
  void observe(int row, int column) {
    numbers.observe(sheet.at(row, column));
  }

  /** Whether a cell gives nothing: it is empty, or a dash. */
  boolean empty(int row, int column) {
    return column < 0 || sheet.shown(row, column).blank() || sheet.shown(row, column).dash();
  }

  /** A name, a label or another text, on one line. A number reads the same however it was saved. */
  String text(int row, int column) throws TableException {
    if (empty(row, column)) {
      return "";
    }
    SheetCell cell = sheet.shown(row, column);
    if (cell.kind() == SheetCell.Kind.DATE) {
      throw sheet.fault(
          row, column, "The cell holds a date or a time. Format it as text and type it again.");
    }
    if (cell.kind() == SheetCell.Kind.UNCALCULATED
        || SPREADSHEET_ERROR.matcher(cell.text()).matches()) {
      numbers.read(cell, row, column); // refuses it, and says why
    }
    if (cell.kind() == SheetCell.Kind.NUMBER
        && Cell.parse(cell.text()) instanceof Cell.Value value) {
      return Words.coordinate(value.mid());
    }
    return Names.normalize(BLANKS.matcher(cell.text()).replaceAll(" "));
  }

  /** What a word such as yes, x or no says; empty if the cell has no such word. */
  static Optional<Boolean> truthOf(SheetCell cell) {
    String word = CellText.folded(cell.text());
    return YES.contains(word)
        ? Optional.of(true)
        : NO.contains(word) ? Optional.of(false) : Optional.empty();
  }

  /** Yes or no. An empty cell says no. */
  boolean truth(int row, int column) throws TableException {
    String word = CellText.folded(text(row, column));
    if (word.isEmpty() || word.equals("0") || word.equals("1")) {
      return word.equals("1");
    }
    SheetCell cell = sheet.shown(row, column);
    return truthOf(cell)
        .orElseThrow(
            () ->
                sheet.fault(
                    row,
                    column,
                    cell.quoted()
                        + " is neither yes nor no. Write yes, x, true or 1; or no; or leave it empty."));
  }

  /** A number without a unit. */
  double number(int row, int column) throws TableException {
    return number(shown(row, column), row, column);
  }

  /** A length or an area in the site's unit. A unit in the cell goes before that of its column. */
  double measure(int row, int column, MeasureUnit unit) throws TableException {
    return measure(shown(row, column), row, column, unit);
  }

  /** The two lengths of {@code 12 x 3}, {@code 12 x 3 m} or {@code 20' x 8'}. */
  double[] sides(int row, int column, MeasureUnit unit) throws TableException {
    String[] parts = BY.split(text(row, column), 4);
    if (parts.length != 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw sheet.fault(
          row,
          column,
          sheet.shown(row, column).quoted()
              + " is no size. Write the width and the length, as in 12 x 3.");
    }
    SheetCell length = SheetCell.text(parts[1]);
    MeasureUnit shared =
        unitIn(length).filter(own -> own.dimension() == Dimension.LENGTH).orElse(unit);
    return new double[] {
      measure(SheetCell.text(parts[0]), row, column, shared), measure(length, row, column, unit)
    };
  }

  /** The unit after a cell's number. */
  static Optional<MeasureUnit> unitIn(SheetCell cell) {
    Matcher parts = WITH_UNIT.matcher(cell.text());
    return cell.text().length() <= LONGEST_AMOUNT && parts.matches()
        ? WrittenUnits.of(parts.group(2))
        : Optional.empty();
  }

  private double measure(SheetCell cell, int row, int column, MeasureUnit ofColumn)
      throws TableException {
    MeasureUnit unit = unitIn(cell).orElse(null);
    if (unit == null) {
      return ofColumn.convert(number(cell, row, column), siteUnit(ofColumn.dimension()));
    }
    if (unit.dimension() != ofColumn.dimension()) {
      throw sheet.fault(row, column, wrongDimension(cell, ofColumn.dimension()));
    }
    SheetCell bare = SheetCell.text(WITH_UNIT.matcher(cell.text()).replaceFirst("$1"));
    return unit.convert(number(bare, row, column), siteUnit(unit.dimension()));
  }

  String wrongDimension(SheetCell cell, Dimension wanted) {
    return cell.quoted()
        + (wanted == Dimension.AREA
            ? " gives a length, where an area belongs."
            : " gives an area, where a length belongs.")
        + (" Write a unit such as " + siteUnit(wanted).symbol() + ".");
  }

  private double number(SheetCell cell, int row, int column) throws TableException {
    if (!cell.numeric() && Character.isLetterOrDigit(cell.text().charAt(0))) {
      throw sheet.fault(
          row,
          column,
          cell.quoted() + " is not a number. Write one like 2.5, or leave the cell empty.");
    }
    if (numbers.read(cell, row, column) instanceof Cell.Value value && !value.uncertain()) {
      return value.mid() + 0.0;
    }
    throw sheet.fault(
        row, column, cell.quoted() + " is not one number. Only a matrix takes uncertain values.");
  }

  private SheetCell shown(int row, int column) {
    SheetCell cell = sheet.shown(row, column);
    Optional<Sheet.Merge> merge = sheet.covering(row, column);
    if (merge.isPresent() && cell.numeric() && toldMerges.add(merge.get())) {
      sheet.warn(
          sheet.place(row, column),
          "The cells "
              + sheet.range(merge.get())
              + " are merged, so each was read as "
              + cell.quoted()
              + ". Unmerge them, and give each its own value.");
    }
    return cell;
  }
}
