package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.laydown.dsl.syntax.Spelling;

/** What a table's rows or columns may be called: the names and labels of one kind of thing. */
public final class NameIndex {
  private static final int MOST_REMEMBERED = 1 << 14;

  /** A long table repeats its names, and folding one is slow. */
  private final Map<String, List<Integer>> remembered = new HashMap<>();

  private final String kind;
  private final List<String> names;
  private final boolean declared;

  /** From the surest match to the loosest: name, label, and the two without case and blanks. */
  private final List<Map<String, List<Integer>>> spellings =
      List.of(new HashMap<>(), new HashMap<>(), new HashMap<>(), new HashMap<>());

  /**
   * An axis in the site's order.
   *
   * @param kind "facility" or "location"
   * @param labels one for each name; empty where there is none
   */
  public NameIndex(String kind, List<String> names, List<String> labels) {
    this(kind, names, labels, true);
  }

  private NameIndex(String kind, List<String> names, List<String> labels, boolean declared) {
    this.declared = declared;
    this.kind = kind;
    this.names = List.copyOf(names);
    for (int i = 0; i < names.size(); i++) {
      add(0, names.get(i), i);
      add(1, labels.get(i), i);
      add(2, CellText.folded(names.get(i)), i);
      add(3, CellText.folded(labels.get(i)), i);
    }
  }

  /** An axis without labels. */
  public static NameIndex of(String kind, List<String> names) {
    return new NameIndex(kind, names, Collections.nCopies(names.size(), ""));
  }

  /** The names that a table gives itself, where there is no site yet. */
  static NameIndex foundInTable(String kind, List<String> names) {
    return new NameIndex(kind, names, Collections.nCopies(names.size(), ""), false);
  }

  /** Whether a site declares the names. */
  boolean declared() {
    return declared;
  }

  /** Whether a cell looks like a misspelling of a name or label other than those given. */
  boolean resemblesOneBesides(SheetCell entry, Set<Integer> besides) {
    if (!declared || entry.blank() || besides.size() == size()) {
      return false;
    }
    List<String> others = new ArrayList<>();
    for (Map<String, List<Integer>> level : spellings.subList(0, 2)) {
      level.forEach(
          (spelling, indexes) -> {
            if (!besides.containsAll(indexes)) {
              others.add(spelling);
            }
          });
    }
    return Spelling.closest(entry.text(), others).isPresent();
  }

  /** The error for a cell that names nothing. */
  TableException unknown(Sheet sheet, int row, int column) {
    return sheet.fault(row, column, whyUnknown(sheet.shown(row, column)));
  }

  String kind() {
    return kind;
  }

  public int size() {
    return names.size();
  }

  String name(int index) {
    return names.get(index);
  }

  boolean knows(SheetCell entry) {
    return entry.kind() != SheetCell.Kind.RATING && !matches(entry.text()).isEmpty();
  }

  /** The index of the one thing that a text names. */
  public OptionalInt find(String text) {
    List<Integer> matches = matches(text);
    return matches.size() == 1 ? OptionalInt.of(matches.get(0)) : OptionalInt.empty();
  }

  /** Why a text names nothing, and what to try. */
  public String refusal(String text) {
    return whyUnknown(SheetCell.text(text));
  }

  /** The index of what a cell names. */
  int index(Sheet sheet, int row, int column) throws TableException {
    return index(sheet.shown(row, column), sheet, row, column);
  }

  /** The same for a name that may be only a part of its cell. */
  int index(SheetCell entry, Sheet sheet, int row, int column) throws TableException {
    List<Integer> matches = matches(entry.text());
    if (matches.isEmpty()) {
      throw sheet.fault(row, column, whyUnknown(entry));
    }
    if (matches.size() > 1) {
      throw sheet.fault(
          row,
          column,
          (entry.quoted() + " could be " + name(matches.get(0)) + " or " + name(matches.get(1)))
              + ". Write the name as the site declares it.");
    }
    return matches.get(0);
  }

  /** Whether two cells name the same thing. */
  boolean same(SheetCell one, SheetCell other) {
    return matches(one.text()).equals(matches(other.text()));
  }

  /** The first few names, to show what is expected. */
  String examples() {
    return String.join(", ", names.subList(0, Math.min(3, size()))) + (size() > 3 ? ", ..." : "");
  }

  private String whyUnknown(SheetCell entry) {
    if (entry.blank()) {
      return "The " + kind + "'s name is missing. Fill it in.";
    }
    if (!declared) {
      return entry.quoted() + " was not taken for a " + kind + ". Complete its row, or remove it.";
    }
    List<String> known = new ArrayList<>(names);
    known.addAll(spellings.get(1).keySet().stream().sorted().toList());
    return ("There is no " + kind + " " + entry.quoted() + ". ")
        + Spelling.closest(entry.text(), known)
            .map(near -> "Did you mean \"" + near + "\"?")
            .orElse("Use a name or label from the site (" + examples() + "), or declare it.");
  }

  private List<Integer> matches(String text) {
    List<Integer> known = remembered.get(text);
    if (known == null) {
      known = lookUp(text);
      if (remembered.size() < MOST_REMEMBERED) {
        remembered.put(text, known);
      }
    }
    return known;
  }

  private List<Integer> lookUp(String text) {
    for (int level = 0; level < spellings.size() && !text.isEmpty(); level++) {
      List<Integer> found = spellings.get(level).get(level < 2 ? text : CellText.folded(text));
      if (found != null) {
        return found;
      }
    }
    return List.of();
  }

  private void add(int level, String spelling, int index) {
    if (!spelling.isEmpty()) {
      spellings.get(level).computeIfAbsent(spelling, key -> new ArrayList<>()).add(index);
    }
  }
}
