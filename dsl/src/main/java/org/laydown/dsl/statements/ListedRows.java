package org.laydown.dsl.statements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.input.tables.InventoryColumn;
import org.laydown.dsl.input.tables.InventoryRow;
import org.laydown.dsl.input.tables.InventoryTable;
import org.laydown.dsl.input.tables.NameIndex;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.InventoryFiles;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/** Adds to a site what the rows of its tables of facilities and locations say. */
final class ListedRows {
  private final Compilation site;
  private final InventoryFiles.Listing listing;
  private final InventoryTable table;
  private final Span span;

  private ListedRows(Compilation site, InventoryFiles.Listing listing) {
    this.site = site;
    this.listing = listing;
    table = listing.table();
    span = site.context().parsed().span(listing.reference());
  }

  private static Stream<ListedRows> all(Compilation site) {
    return site.context().symbols().inventoryFiles().listings().stream()
        .map(one -> new ListedRows(site, one));
  }

  /** The sizes, areas, positions and attributes in a statement's table, if it has one. */
  static void describe(Statement statement, Compilation site) {
    site.context()
        .symbols()
        .inventoryFiles()
        .of(statement)
        .ifPresent(one -> new ListedRows(site, one).describe());
  }

  /** Where the facilities are fixed or stand today, once every location has its position. */
  static void place(Compilation site) {
    all(site)
        .filter(rows -> rows.listing.kind() == Kind.FACILITY)
        .forEach(rows -> rows.forEach(rows::place));
  }

  /** Reports what is doubtful in each table, once it is known which attributes the rules read. */
  static void check(Compilation site) {
    all(site).forEach(ListedRows::check);
  }

  private void forEach(BiConsumer<Symbol, InventoryRow> action) {
    Map<Long, InventoryRow> rows = new HashMap<>();
    table.rows().forEach(row -> rows.put(row.number(), row));
    for (Symbol symbol : site.declared(listing.statement(), listing.kind())) {
      action.accept(symbol, Objects.requireNonNull(rows.get(symbol.origin().orElseThrow().row())));
    }
  }

  private void describe() {
    Inventory inventory = site.inventory();
    for (InventoryTable.AttributeColumn column : table.attributes()) {
      if (column
          .unit()
          .filter(unit -> !inventory.attributes(listing.kind()).noteUnit(column.name(), unit))
          .isPresent()) {
        site.context()
            .issues()
            .add(
                Code.BAD_ATTRIBUTE,
                span,
                column.place()
                    + ": "
                    + Words.name(column.name())
                    + " is a length in one place and an area in another. Give each its own name.");
      }
    }

    forEach(
        (symbol, row) -> {
          Double area = row.footprint();
          if (listing.kind() == Kind.LOCATION) {
            Location described =
                new Location(symbol.index(), symbol.name(), symbol.label(), row.position(), area);
            site.space().describe(described);
            site.space().share(described, row.holds());
          } else {
            if (row.size() != null && site.space().grid().isPresent()) {
              inventory.setSize(symbol.index(), row.size());
            }
            if (area != null) {
              inventory.setArea(symbol.index(), area);
            }
          }
          row.attributes()
              .forEach(
                  (name, value) ->
                      inventory
                          .attributes(listing.kind())
                          .add(symbol, name, value, listing.reference()));
        });
  }

  private void place(Symbol facility, InventoryRow row) {
    Placement at = placement(facility, row).orElse(null);
    if (at == null) {
      return;
    }
    if (!row.fixed()) {
      site.current().list(listing.statement(), facility.index(), at, table.place(row));
      return;
    }
    String name =
        "fix "
            + Words.name(facility.name())
            + " at "
            + site.space().words(at).replaceFirst("^location ", "");
    Term term =
        new Term.Unary(
            name,
            true,
            site.context().issues().source(span),
            new UnaryCost.Fixed(facility.index(), at));
    site.fixed().putIfAbsent(facility.index(), at);
    site.add(CompiledTerm.of(CompiledTerm.Sort.FIX, term));
  }

  /**
   * A grid goes by X and Y. A site of locations goes by the location's name, or else by its
   * position.
   */
  private Optional<Placement> placement(Symbol facility, InventoryRow row) {
    Point point = row.position();
    boolean grid = site.space().grid().isPresent();
    if (!row.location().isEmpty() && !grid) {
      return named(row);
    }
    if (point == null) {
      return row.fixed()
          ? refuse(
              row,
              InventoryColumn.FIXED,
              "On a grid, a facility is fixed by its lower left corner. Give its X and Y.")
          : Optional.empty();
    }
    return site.space()
        .at(point, site.inventory().facilities().get(facility.index()).size())
        .or(
            () ->
                refuse(
                    row,
                    InventoryColumn.X,
                    "This site has locations, and "
                        + Words.point(point)
                        + " is not the position of just one of them. Name the location in a column headed Location."));
  }

  private Optional<Placement> named(InventoryRow row) {
    List<Location> all = site.space().locations();
    NameIndex names =
        new NameIndex(
            "location",
            all.stream().map(Location::name).toList(),
            all.stream().map(Location::label).toList());
    OptionalInt index = names.find(row.location());
    return index.isPresent()
        ? Optional.of(all.get(index.getAsInt()))
        : refuse(row, InventoryColumn.LOCATION, names.refusal(row.location()));
  }

  private Optional<Placement> refuse(InventoryRow row, InventoryColumn column, String reason) {
    site.context().issues().add(Code.TABLE_FILE, span, table.place(row, column) + ": " + reason);
    return Optional.empty();
  }

  private void check() {
    List<String> warnings = new ArrayList<>(table.warnings());
    for (InventoryTable.AttributeColumn column : table.attributes()) {
      boolean used = isUsed(column.name());
      warnings.add(used ? column.warningIfUsed() : column.warningIfUnused());
      if (used && !column.errorIfUsed().isEmpty()) {
        site.context().issues().add(Code.TABLE_FILE, span, column.errorIfUsed());
      }
    }
    warnings.add(
        firstRow(
            row ->
                !row.location().isEmpty()
                    && row.position() == null
                    && site.space().grid().isPresent(),
            InventoryColumn.LOCATION,
            "A grid has no locations, so this column was left out. Give X and Y."));
    warnings.add(
        firstRow(
            row ->
                site.context().phase().names().isEmpty()
                    && !(row.firstPhase() + row.lastPhase()).isEmpty(),
            InventoryColumn.FIRST_PHASE,
            "The site has no phases, so all its facilities stand there together. Declare them, as in: phases Dig, Frame."));
    warnings.add(
        firstRow(
            row ->
                row.groups().stream()
                    .anyMatch(
                        group -> site.context().symbols().find(listing.kind(), group).isPresent()),
            InventoryColumn.GROUP,
            "This group has the name of a "
                + listing.kind().word()
                + ", which is meant wherever either could be. Rename the group."));
    warnings.removeIf(String::isEmpty);
    if (!warnings.isEmpty()) {
      site.context().issues().add(Code.TABLE_FILE_NOTE, span, String.join(" ", warnings));
    }
  }

  private String firstRow(
      Predicate<InventoryRow> doubtful, InventoryColumn column, String warning) {
    return table.rows().stream()
        .filter(doubtful)
        .findFirst()
        .map(row -> table.place(row, column) + ": " + warning)
        .orElse("");
  }

  /** A declaration that gives the attribute a value is no use of it. */
  private boolean isUsed(String attribute) {
    Kind kind = listing.attributeKind();
    Symbols symbols = site.context().symbols();
    List<Span> given =
        symbols.attributes(kind).stream()
            .map(one -> site.context().parsed().span(one.getName()))
            .toList();
    return symbols
        .find(kind, attribute)
        .filter(symbol -> !given.containsAll(symbol.references()))
        .isPresent();
  }
}
