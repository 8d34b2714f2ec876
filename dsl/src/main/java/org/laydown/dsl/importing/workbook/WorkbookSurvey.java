package org.laydown.dsl.importing.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.importing.workbook.FoundMatrix.Content;
import org.laydown.dsl.input.tables.InventoryKind;
import org.laydown.dsl.input.tables.InventoryTable;
import org.laydown.dsl.input.tables.NameIndex;
import org.laydown.dsl.input.tables.Scale;
import org.laydown.dsl.input.tables.TableException;
import org.laydown.dsl.input.tables.TableOptions;
import org.laydown.dsl.input.tables.WorkbookTable;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.MeasureUnit;

/** Decides what each table of a workbook holds. */
final class WorkbookSurvey {
  private static final MeasureUnit METRE = MeasureUnit.parse("m").orElseThrow();
  private static final MeasureUnit FOOT = MeasureUnit.parse("ft").orElseThrow();
  private static final List<String> LETTERS = List.of("A", "E", "I", "O", "U", "X", "XX");
  private static final List<Double> USUAL_VALUES =
      List.of(81.0, 27.0, 9.0, 3.0, 0.0, -81.0, -243.0);

  final List<WorkbookTable> tables;
  final FoundList facilities = new FoundList(InventoryKind.FACILITIES);
  final FoundList locations = new FoundList(InventoryKind.LOCATIONS);
  final List<FoundMatrix> matrices = new ArrayList<>();
  final Map<String, Double> letters = new LinkedHashMap<>();
  final PhaseGuess phases;

  /** Those that are not yet taken for anything. */
  private final List<WorkbookTable> open;

  private MeasureUnit unit = METRE;
  private @Nullable WorkbookTable key;

  WorkbookSurvey(Path file) throws TableException {
    tables = WorkbookTable.all(file);
    open = new ArrayList<>(tables);
    open.removeIf(WorkbookTable::empty);
    findLetters();
    findLists();
    phases = PhaseGuess.of(facilities.rows(), open);
    phases.table().ifPresent(open::remove);
    findOwnNames();
    for (WorkbookTable table : open) {
      matrix(table).ifPresent(matrices::add);
    }
  }

  /** The site's unit: feet if the facilities are measured in those, and else metres. */
  MeasureUnit unit() {
    return unit;
  }

  /** The table that says what the letters are worth. */
  Optional<WorkbookTable> key() {
    return Optional.ofNullable(key);
  }

  private void findLetters() {
    key =
        open.stream()
            .filter(
                table ->
                    !table.letterValues().isEmpty()
                        && table.likelihood(InventoryKind.FACILITIES) == 0)
            .findFirst()
            .orElse(null);
    if (key != null) {
      open.remove(key);
      letters.putAll(key.letterValues());
      letters.putIfAbsent("U", 0.0);
    } else {
      IntStream.range(0, LETTERS.size())
          .forEach(i -> letters.put(LETTERS.get(i), USUAL_VALUES.get(i)));
    }
  }

  /** The likeliest list of each kind, and further ones that are called so and have other names. */
  private void findLists() throws TableException {
    List<WorkbookTable> ofFacilities = lists(InventoryKind.FACILITIES);
    List<WorkbookTable> ofLocations = lists(InventoryKind.LOCATIONS);
    ofLocations.removeIf(
        table ->
            table.likelihood(InventoryKind.LOCATIONS)
                <= table.likelihood(InventoryKind.FACILITIES));
    // A lone list that nothing calls one of locations has the facilities, with today's places.
    if (ofLocations.containsAll(ofFacilities)
        && ofLocations.size() == 1
        && ofLocations.get(0).likelihood(InventoryKind.LOCATIONS) < 4) {
      ofLocations.clear();
    }
    ofFacilities.removeAll(ofLocations);
    if (!ofFacilities.isEmpty()) {
      String symbol =
          ofFacilities
              .get(0)
              .readList(InventoryKind.FACILITIES, METRE)
              .unit()
              .map(MeasureUnit::symbol)
              .orElse("");
      unit = symbol.matches("(ft|yd|in)²?") ? FOOT : METRE;
    }
    take(ofFacilities, InventoryKind.FACILITIES, facilities);
    take(ofLocations, InventoryKind.LOCATIONS, locations);
  }

  private List<WorkbookTable> lists(InventoryKind kind) {
    return open.stream()
        .filter(table -> table.likelihood(kind) > 0 && !Captions.ofPhases(table))
        .sorted(
            Comparator.comparing((WorkbookTable table) -> !table.measures())
                .thenComparing(table -> -table.likelihood(kind)))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private void take(List<WorkbookTable> lists, InventoryKind kind, FoundList found)
      throws TableException {
    for (WorkbookTable table : lists) {
      boolean first = found.lists().isEmpty();
      try {
        InventoryTable list = table.readList(kind, unit);
        List<String> names = list.rows().stream().flatMap(row -> row.names().stream()).toList();
        if (first
            || (table.likelihood(kind) > 4
                && table.measures()
                && Collections.disjoint(names, found.names()))) {
          found.add(table, list);
          open.remove(table);
        }
      } catch (TableException fault) {
        if (first && table.measures()) {
          throw fault;
        }
      }
    }
  }

  /** Without a list, the matrices give the names. */
  private void findOwnNames() throws TableException {
    boolean listed = !facilities.lists().isEmpty();
    for (WorkbookTable table :
        listed && !locations.lists().isEmpty() ? List.<WorkbookTable>of() : open) {
      boolean distances = Captions.ofDistances(table);
      if (distances
          ? !locations.names().isEmpty()
          : listed
              && (!table.isSquare()
                  || table.rated(facilities.index())
                  || carriesFlows(table, facilities.index()))) {
        continue;
      }
      List<String> names = table.ownNames();
      NameIndex known = facilities.index();
      boolean strangers =
          names.size() >= known.size()
              && known.size() > 0
              && names.stream().allMatch(name -> known.find(name).isEmpty());
      if (distances || (strangers && table.isSquare())) {
        locations.addNames(locations.names().isEmpty() ? names : List.of());
      } else if (!listed
          && (known.size() == 0 || names.stream().anyMatch(name -> known.find(name).isPresent()))
          && names.stream()
              .allMatch(name -> locations.index().find(name).isEmpty() || name.matches("\\d+"))) {
        facilities.addNames(names);
      }
    }
  }

  private Optional<FoundMatrix> matrix(WorkbookTable table) throws TableException {
    NameIndex who = facilities.index();
    NameIndex where = locations.index();
    TableOptions plain = table.options();
    if (Captions.ofDistances(table)) {
      return FoundMatrix.of(table, Content.DISTANCES, plain, where, where);
    }
    if (table.rated(who)) {
      Map<String, Cell.Value> values = new LinkedHashMap<>();
      letters.forEach((letter, value) -> values.put(letter, Cell.Value.of(value)));
      return FoundMatrix.of(
          table, Content.RATINGS, plain.withScale(new Scale("closeness", values)), who, who);
    }
    boolean priced =
        Captions.ofPrices(table)
            && open.stream()
                .anyMatch(other -> !Captions.ofPrices(other) && carriesFlows(other, who));
    Optional<FoundMatrix> between =
        FoundMatrix.of(table, priced ? Content.PRICES : Content.FLOWS, plain, who, who);
    if (between.filter(FoundMatrix::usable).isPresent() || where.size() == 0) {
      return between;
    }
    List<FoundMatrix> readings = new ArrayList<>(between.stream().toList());
    FoundMatrix.of(table, Content.SETUP, plain, who, where).ifPresent(readings::add);
    FoundMatrix.of(table, Content.DISTANCES, plain, where, where).ifPresent(readings::add);
    return readings.stream().min(Comparator.comparing(reading -> !reading.usable()));
  }

  private static boolean carriesFlows(WorkbookTable table, NameIndex who) {
    try {
      return !table.rated(who)
          && !Captions.ofDistances(table)
          && table.form(table.options().withSummed(), who, who).isPresent();
    } catch (TableException tooLarge) {
      return false; // reading it reports that
    }
  }
}
