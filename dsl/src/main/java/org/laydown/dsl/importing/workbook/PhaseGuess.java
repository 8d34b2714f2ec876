package org.laydown.dsl.importing.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laydown.dsl.input.tables.InventoryRow;
import org.laydown.dsl.input.tables.Scale;
import org.laydown.dsl.input.tables.WorkbookTable;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.wording.Words;

/**
 * The phases that a list's First phase and Last phase speak of, in order, and how long each lasts.
 *
 * @param table the one that lists them, if the workbook has one
 */
record PhaseGuess(Map<String, Double> lasting, Optional<WorkbookTable> table) {
  static PhaseGuess of(List<InventoryRow> rows, List<WorkbookTable> others) {
    Map<String, String> spellings = new LinkedHashMap<>();
    rows.stream()
        .flatMap(row -> Stream.of(row.firstPhase(), row.lastPhase()))
        .filter(name -> !name.isEmpty())
        .forEach(name -> spellings.putIfAbsent(Scale.key(name), name));
    for (WorkbookTable table : spellings.isEmpty() ? List.<WorkbookTable>of() : others) {
      List<String> listed = Captions.ofPhases(table) ? table.firstTexts() : List.of();
      if (listed.stream().map(Scale::key).toList().containsAll(spellings.keySet())) {
        return new PhaseGuess(table.numbersOf(listed), Optional.of(table));
      }
    }
    Map<String, Double> lasting = new LinkedHashMap<>();
    ordered(rows, spellings.keySet()).forEach(key -> lasting.put(spellings.get(key), 1.0));
    return new PhaseGuess(lasting, Optional.empty());
  }

  /**
   * Each row's first phase comes before its last. Beyond that, numbers count up and others stay as
   * met.
   */
  private static List<String> ordered(List<InventoryRow> rows, Set<String> keys) {
    List<String> left = new ArrayList<>(keys);
    if (left.stream().allMatch(key -> key.matches("\\D*\\d{1,9}"))) {
      left.sort(Comparator.comparingInt(key -> Integer.parseInt(key.replaceAll("\\D", ""))));
    }
    Map<String, Set<String>> before = new HashMap<>();
    rows.forEach(
        row ->
            before
                .computeIfAbsent(Scale.key(row.lastPhase()), absent -> new HashSet<>())
                .add(Scale.key(row.firstPhase())));
    List<String> order = new ArrayList<>();
    while (!left.isEmpty() && order.size() <= Limits.PHASES) {
      String next =
          left.stream()
              .filter(
                  key ->
                      before.getOrDefault(key, Set.of()).stream()
                          .noneMatch(earlier -> !earlier.equals(key) && left.contains(earlier)))
              .findFirst()
              .orElse(left.get(0));
      left.remove(next);
      order.add(next);
    }
    return order;
  }

  List<String> names() {
    return List.copyOf(lasting.keySet());
  }

  /** The phase that a table is named after, if just one. */
  Optional<String> of(WorkbookTable matrix) {
    List<String> named = names().stream().filter(name -> Captions.mentions(matrix, name)).toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  String statement() {
    return names().stream()
        .map(
            name ->
                Names.write(name)
                    + (lasting.getOrDefault(name, 1.0) == 1
                        ? ""
                        : " lasting " + Words.number(lasting.getOrDefault(name, 1.0))))
        .collect(Collectors.joining(", ", "phases ", ""));
  }
}
