package org.laydown.dsl.importing.workbook;

import java.util.regex.Pattern;
import org.laydown.dsl.input.tables.WorkbookTable;
import org.laydown.dsl.wording.Words;

/** What a table's title, or its sheet's name, says that it holds. */
final class Captions {
  private static final Pattern DISTANCES =
      words(
          "distances?|dist|metres|meters|feet|travel times?|entfernung(en)?|distanz(en)?|distancias?");
  private static final Pattern PRICES = words("costs?|prices?|rates?|kosten|preise?");
  private static final Pattern PHASES = words("phases|stages|phasen|programme|schedule");
  private static final Pattern UNNAMED =
      Pattern.compile("(?iu)(sheet|tabelle|feuil|hoja|foglio|blad|лист) ?\\d*|");

  private Captions() {}

  private static Pattern words(String choices) {
    return Pattern.compile("(?iu)(?<!\\p{L})(" + choices + ")(?!\\p{L})");
  }

  static boolean ofDistances(WorkbookTable table) {
    return DISTANCES.matcher(table.caption()).find();
  }

  static boolean ofPrices(WorkbookTable table) {
    return PRICES.matcher(table.name()).find();
  }

  static boolean ofPhases(WorkbookTable table) {
    return PHASES.matcher(table.caption()).find() || table.caption().equalsIgnoreCase("phase");
  }

  static boolean mentions(WorkbookTable table, String name) {
    return words(Pattern.quote(name) + "(?!\\d)")
        .matcher(table.name().isEmpty() ? table.caption() : table.name())
        .find();
  }

  /** Its own name, unless that is a spreadsheet's default. */
  static String nameOr(WorkbookTable table, String fallback) {
    return UNNAMED.matcher(table.name()).matches() ? fallback : Words.shortened(table.name());
  }
}
