package org.laydown.dsl.input.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.Spelling;

/**
 * One heading of a table of facilities or locations, taken apart.
 *
 * @param column the column that it names; null for an attribute
 * @param words what stands outside its brackets
 * @param aside what stands in its brackets, or the unit at its end
 */
record InventoryHeading(
    SheetCell cell, @Nullable InventoryColumn column, String words, String aside) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[（]([^)\\]）]*+)[)\\]）]?");
  private static final Pattern BLANKS = Pattern.compile("[\\h\\v]+");
  private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Map<String, InventoryColumn> BY_KEY = new HashMap<>();

  /** Words that head the names where nothing is headed Name, the surer ones first. */
  private static final List<Set<String>> FOR_NAMES =
      List.of(
          Headings.set("names nom nombre nome naam namn nazwa bezeichnung название имя 名称 名前 이름"),
          Headings.set("id code ref key item"));

  static {
    for (InventoryColumn column : InventoryColumn.values()) {
      BY_KEY.put(key(column.heading()), column);
    }
  }

  static InventoryHeading of(SheetCell cell, InventoryKind kind) {
    String text = cell.text().substring(0, Math.min(LONGEST, cell.text().length()));
    String aside =
        BRACKETS.matcher(text).results().map(r -> r.group(1)).collect(Collectors.joining(" "));
    String words = BLANKS.matcher(BRACKETS.matcher(text).replaceAll(" ")).replaceAll(" ").strip();
    InventoryColumn column = BY_KEY.get(key(words));
    // The unit may follow without brackets: "Area in m²", "width_ft".
    for (Matcher gap = SIGNS.matcher(words); column == null && gap.find(); ) {
      InventoryColumn measured = BY_KEY.get(key(words.substring(0, gap.start())));
      String rest = words.substring(gap.end()).replace('_', ' ');
      if (measured != null && measured.measured() && WrittenUnits.of(rest).isPresent()) {
        return new InventoryHeading(cell, measured, words, rest);
      }
    }
    boolean foreign = column != null && !column.belongsTo(kind);
    return new InventoryHeading(cell, foreign ? null : column, words, aside.strip());
  }

  private static String key(String words) {
    return SIGNS.matcher(CellText.folded(words)).replaceAll("");
  }

  /** How surely it heads the names: 4 for Name, 3 for Department, 1 for ID, 0 if not at all. */
  int namesRank(InventoryKind kind) {
    String key = key(words);
    if (column == InventoryColumn.NAME) {
      return 4;
    }
    if (kind.calledBy(key.replaceFirst("(name|id|code|no)$", ""))) {
      return 3;
    }
    return FOR_NAMES.get(0).contains(key) ? 2 : FOR_NAMES.get(1).contains(key) ? 1 : 0;
  }

  /** In lower case, with _ for blanks, and without what is in brackets. */
  String attribute() {
    return Names.normalize(words).toLowerCase(Locale.ROOT).replace(' ', '_');
  }

  /** Whether it looks like a misspelling of a column's heading, or like another word for it. */
  boolean resembles(InventoryColumn other) {
    List<String> all = Headings.words(SheetCell.text(words));
    String meant = key(other.heading());
    return all.stream()
            .anyMatch(
                word ->
                    (word.length() > 1 || all.size() == 1 || word.equals(meant))
                        && other.hintedBy(word))
        || (meant.length() > 1 && Spelling.closest(key(words), List.of(meant)).isPresent());
  }
}
