package org.laydown.dsl.input.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.input.text.Quantity;

/**
 * Reads the values of one table in whichever locale they were written. A number such as 1,234 has
 * two readings; the table's other numbers decide between them, or it is an error.
 */
final class NumberReader {
  private static final Pattern NUMBER = Pattern.compile("[\\d.,]*+(?:[\\h'’]\\d[\\d.,]*+)*+");
  private static final Pattern TWO_WAYS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern DECIMAL = Pattern.compile("\\d*+([.,])\\d++");
  private static final Pattern GROUPED =
      Pattern.compile("([1-9]\\d{0,2}([.,\\h'’])\\d{3}(?:\\2\\d{3})*+)(?:(?!\\2)([.,])(\\d++))?");
  private static final Pattern CURRENCY = Pattern.compile("(?<=^|^-)\\p{Sc}\\h*+|\\h?\\p{Sc}$");
  private static final String DAY = "(?:0?[1-9]|[12]\\d|3[01])";
  private static final String YEAR = "(?:19|20)\\d\\d";
  private static final Pattern DATE =
      Pattern.compile(
          String.join(
              "|",
              DAY + "([/.-])" + DAY + "\\1" + YEAR + "(?: .*)?",
              YEAR + "([/.-])" + DAY + "\\2" + DAY + "(?:[ T].*)?",
              "(?=(?:.*\\D)?0\\d)" + DAY + "([/.-])" + DAY + "\\3\\d\\d",
              "(?i)"
                  + DAY
                  + "(?:-|\\. ?)(?:jan|feb|m[aä]r|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz]).*"));
  private static final int MOST_REMEMBERED = 1 << 16;

  private final Sheet sheet;
  private final Set<Character> decimalMarks = new HashSet<>();
  private final Set<SheetCell> observed = new HashSet<>();
  private final Map<SheetCell, Cell> remembered = new HashMap<>();
  private final Set<Sheet.Merge> toldMerges = new HashSet<>();
  private boolean warned;

  NumberReader(Sheet sheet) {
    this.sheet = sheet;
  }

  /** A reader that has seen the whole sheet and warns of nothing. */
  static NumberReader tentative(Sheet sheet) {
    NumberReader values = new NumberReader(sheet);
    values.warned = true;
    for (int row = 0; row < sheet.height(); row++) {
      for (int column : sheet.columns(row, SheetCell::numeric)) {
        values.observe(sheet.at(row, column));
      }
    }
    return values;
  }

  /** Learns from a value which decimal mark the table uses. All are shown before any is read. */
  void observe(SheetCell entry) {
    if (entry.kind() != SheetCell.Kind.TEXT
        || !hasMark(entry.text())
        || (observed.size() < MOST_REMEMBERED ? !observed.add(entry) : observed.contains(entry))) {
      return;
    }
    for (Matcher numbers = NUMBER.matcher(entry.text()); numbers.find(); ) {
      String number = numbers.group();
      if (number.isEmpty() || TWO_WAYS.matcher(number).matches()) {
        continue;
      }
      Matcher decimal = DECIMAL.matcher(number);
      if (decimal.matches()) {
        decimalMarks.add(decimal.group(1).charAt(0));
        continue;
      }
      Matcher grouped = GROUPED.matcher(number);
      if (grouped.matches() && grouped.group(3) != null) {
        decimalMarks.add(grouped.group(3).charAt(0));
      } else if (grouped.matches() && hasMark(grouped.group(2))) {
        decimalMarks.add(grouped.group(2).equals(".") ? ',' : '.');
      }
    }
  }

  /** A cell's value, or the empty cell. */
  Cell read(SheetCell entry, int row, int column) throws TableException {
    Cell cell = remembered.get(entry);
    if (cell == null) {
      cell = entry.dash() ? Cell.EMPTY : parse(entry, row, column);
      if (cell instanceof Cell.Invalid invalid) {
        throw sheet.fault(row, column, invalid.message());
      }
      if (remembered.size() < MOST_REMEMBERED) {
        remembered.put(entry, cell);
      }
    }
    return cell;
  }

  /**
   * The value that a spreadsheet shows in a cell of the table's body.
   *
   * @param diagonal whether it lies between a thing and itself, where any mark stands for no value
   */
  Cell shown(int row, int column, boolean diagonal) throws TableException {
    SheetCell entry = sheet.shown(row, column);
    Optional<Sheet.Merge> merge = sheet.covering(row, column);
    if (merge.isPresent() && !entry.numeric() && !entry.dash()) {
      // A name or a note that is merged into the body leaves these cells without a value.
      entry = SheetCell.BLANK;
    }
    if (merge.isPresent()
        && (entry.numeric() || sheet.at(row, column).numeric())
        && !entry.equals(sheet.at(row, column))
        && toldMerges.add(merge.get())) {
      sheet.warn(
          sheet.place(row, column),
          ("The cells " + sheet.range(merge.get()) + " are merged, so each was read as ")
              + (entry.numeric() ? entry.quoted() : "empty")
              + ". Unmerge them, and give each its own value.");
    }
    boolean mark =
        diagonal
            && (entry.kind() == SheetCell.Kind.TEXT || entry.kind() == SheetCell.Kind.RATING)
            && entry.text().chars().noneMatch(Character::isDigit);
    return mark ? Cell.EMPTY : read(entry, row, column);
  }

  /** A cell's number, or 0 if it has none. For finding totals, before the table is read. */
  double amount(int row, int column) {
    SheetCell entry = sheet.shown(row, column);
    try {
      return entry.numeric() && read(entry, row, column) instanceof Cell.Value value
          ? value.mid()
          : 0;
    } catch (TableException e) {
      return 0; // reading the table reports it
    }
  }

  static boolean looksLikeDate(String text) {
    return text.length() > 4 && DATE.matcher(text).matches();
  }

  /** Whether a cell holds this sum, to within a share of it. */
  static boolean isSum(SheetCell entry, double sum, double tolerance) {
    if (entry.kind() == SheetCell.Kind.DATE) {
      return false;
    }
    String text = narrow(entry.text());
    String bare = text.replaceAll("[\\h'’\\p{Sc}]", "");
    for (String reading :
        new String[] {bare.replace(",", ""), bare.replace(".", "").replace(',', '.')}) {
      if (Cell.parse(reading) instanceof Cell.Value value
          && Math.abs(value.mid() - sum) <= tolerance * Math.abs(sum) + 1e-9) {
        return true;
      }
    }
    return false;
  }

  private Cell parse(SheetCell entry, int row, int column) throws TableException {
    Scale scale = sheet.options().scale();
    boolean text = entry.kind() == SheetCell.Kind.TEXT;
    if (scale != null
        && (entry.kind() == SheetCell.Kind.RATING || text || entry.kind() == SheetCell.Kind.NUMBER)
        && (scale.numbered()
            || entry.kind() == SheetCell.Kind.RATING
            || (!entry.numeric() && !entry.text().startsWith("#")))) {
      return scale.read(entry.text());
    }
    MeasureUnit wanted = sheet.options().unit();
    Quantity quantity = text && wanted != null ? Quantity.of(entry.text()) : null;
    if (wanted != null && quantity != null && quantity.unit().isPresent()) {
      MeasureUnit given = quantity.unit().get();
      Cell number = number(SheetCell.text(quantity.number()), row, column);
      return given.dimension() != wanted.dimension()
          ? invalid(
              (entry.quoted()
                      + " is "
                      + given.dimension().words()
                      + ", but this matrix is in "
                      + wanted.symbol())
                  + ". Mend the cell, or end the matrix's name in its unit, as in walk_minutes.")
          : number instanceof Cell.Value value ? given.convert(value, wanted) : number;
    }
    Cell cell = number(entry, row, column);
    return cell instanceof Cell.Invalid
        ? Scale.lacking(entry.text()).map(Cell.class::cast).orElse(cell)
        : cell;
  }

  private Cell number(SheetCell entry, int row, int column) throws TableException {
    if (entry.kind() == SheetCell.Kind.NUMBER) {
      return Cell.parse(entry.text());
    }
    if (entry.kind() == SheetCell.Kind.UNCALCULATED) {
      return invalid(
          "The formula "
              + entry.quoted()
              + " was saved without its value. Open the file in a spreadsheet program and save it.");
    }
    Cell plain = Cell.parse(entry.text());
    boolean text = entry.kind() == SheetCell.Kind.TEXT;
    if (text && plain instanceof Cell.Value v && !v.uncertain() && !needsLocale(entry.text())) {
      return plain;
    }
    if (!text || DATE.matcher(entry.text()).matches()) {
      return invalid(
          (text ? entry.quoted() + " looks like a date" : "The cell holds a date or a time")
              + ". Spreadsheets make one of a cell such as 3/6/9. Format the cell as text and type"
              + " it again, or write 3.0/6.0/9.0.");
    }
    if (entry.text().startsWith("#")) {
      return invalid(
          entry.quoted() + " is a spreadsheet's error. Mend the cell there, and save it again.");
    }
    if (entry.text().startsWith("=")) {
      return invalid(entry.quoted() + " is a formula, not its value. Save the values.");
    }
    String narrow = CURRENCY.matcher(narrow(entry.text())).replaceFirst("");
    StringBuilder standard = new StringBuilder();
    Matcher numbers = NUMBER.matcher(narrow);
    while (numbers.find()) {
      numbers.appendReplacement(standard, standard(numbers.group(), row, column));
    }
    Cell cell = Cell.parse(numbers.appendTail(standard));
    // A currency sign alone is no empty cell, and a refusal should quote the cell as written.
    return cell instanceof Cell.Value || (entry.numeric() && hasMark(narrow)) ? cell : plain;
  }

  private boolean needsLocale(String text) {
    int point = text.indexOf('.');
    return point >= 0 && (sheet.point() != Sheet.Point.DECIMAL || decimalMarks.contains(','));
  }

  /** A number with a decimal point and no grouping; unchanged if it is none. */
  private String standard(String number, int row, int column) throws TableException {
    if (TWO_WAYS.matcher(number).matches()) {
      return decide(number, row, column);
    }
    if (DECIMAL.matcher(number).matches()) {
      return number.replace(',', '.');
    }
    Matcher grouped = GROUPED.matcher(number);
    if (!grouped.matches()) {
      return number;
    }
    return grouped.group(1).replace(grouped.group(2), "")
        + (grouped.group(4) == null ? "" : "." + grouped.group(4));
  }

  private String decide(String number, int row, int column) throws TableException {
    char mark = number.charAt(number.length() - 4);
    String small = number.replace(',', '.');
    String large = number.replace(String.valueOf(mark), "");
    if (decimalMarks.equals(Set.of(mark))) {
      return small;
    }
    String choices = "Write " + large + " or " + number + "0.";
    if (decimalMarks.size() == 1) {
      warn(row, column, number, large + ", as other cells have another decimal mark. " + choices);
      return large;
    }
    if (decimalMarks.isEmpty() && mark == '.' && sheet.point() != Sheet.Point.DOUBTFUL) {
      if (sheet.point() == Sheet.Point.LIKELY_DECIMAL) {
        warn(row, column, number, "a decimal, but its point could mark thousands. " + choices);
      }
      return small;
    }
    throw sheet.fault(
        row,
        column,
        ("\"" + number + "\" is ambiguous: its " + (mark == ',' ? "comma" : "point"))
            + (" could mark thousands or decimals, and the other cells do not tell. " + choices));
  }

  private void warn(int row, int column, String number, String reading) {
    if (!warned) {
      sheet.warn(sheet.place(row, column), "\"" + number + "\" was read as " + reading);
    }
    warned = true;
  }

  /** Full-width digits and signs as ordinary ones. Unicode's own folding would read 10² as 102. */
  private static String narrow(String text) {
    StringBuilder narrow = new StringBuilder();
    text.chars().forEach(c -> narrow.append((char) (c >= '！' && c <= '～' ? c - '！' + '!' : c)));
    return narrow.toString();
  }

  private static boolean hasMark(String text) {
    return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
  }

  private static Cell invalid(String message) {
    return new Cell.Invalid(message, false);
  }
}
