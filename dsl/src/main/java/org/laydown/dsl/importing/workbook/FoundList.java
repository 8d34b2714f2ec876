package org.laydown.dsl.importing.workbook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.laydown.dsl.input.tables.InventoryKind;
import org.laydown.dsl.input.tables.InventoryRow;
import org.laydown.dsl.input.tables.InventoryTable;
import org.laydown.dsl.input.tables.NameIndex;
import org.laydown.dsl.input.tables.Scale;
import org.laydown.dsl.input.tables.WorkbookTable;
import org.laydown.dsl.syntax.Names;

/** The facilities, or the locations, of a workbook: from its lists, or else from its matrices. */
final class FoundList {
  private static final int LINE = 88;

  private final InventoryKind kind;
  private final Map<WorkbookTable, InventoryTable> lists = new LinkedHashMap<>();
  private final Map<String, String> labels = new LinkedHashMap<>();

  FoundList(InventoryKind kind) {
    this.kind = kind;
  }

  void add(WorkbookTable table, InventoryTable list) {
    lists.put(table, list);
    list.rows().forEach(row -> row.names().forEach(name -> labels.put(name, row.label())));
  }

  /** Adds the names that it does not have yet, in any spelling. */
  void addNames(List<String> names) {
    Set<String> known =
        labels.keySet().stream().map(Scale::key).collect(Collectors.toCollection(HashSet::new));
    names.stream()
        .filter(name -> known.add(Scale.key(name)))
        .forEach(name -> labels.put(Names.normalize(name), ""));
  }

  Map<WorkbookTable, InventoryTable> lists() {
    return lists;
  }

  List<InventoryRow> rows() {
    return lists.values().stream().flatMap(list -> list.rows().stream()).toList();
  }

  List<String> names() {
    return List.copyOf(labels.keySet());
  }

  NameIndex index() {
    return new NameIndex(kind.word(), names(), List.copyOf(labels.values()));
  }

  /** The statements that declare them, where the text calls the workbook so. */
  List<String> statements(String file) {
    List<String> lines = new ArrayList<>();
    lists
        .keySet()
        .forEach(table -> lines.add(kind.plural() + " from " + file + table.options().clauses()));
    for (String name : lists.isEmpty() ? names() : List.<String>of()) {
      boolean fits =
          !lines.isEmpty() && lines.get(lines.size() - 1).length() + name.length() <= LINE;
      lines.add(
          (fits ? lines.remove(lines.size() - 1) + ", " : kind.plural() + " ") + Names.write(name));
    }
    return lines;
  }
}
