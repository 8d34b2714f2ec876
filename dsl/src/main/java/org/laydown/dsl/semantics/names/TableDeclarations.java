package org.laydown.dsl.semantics.names;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.laydown.dsl.input.tables.InventoryColumn;
import org.laydown.dsl.input.tables.InventoryRow;
import org.laydown.dsl.input.tables.InventoryTable;
import org.laydown.dsl.input.tables.NameIndex;
import org.laydown.dsl.input.text.Excerpt;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.wording.Words;

/** Enters the names that a table gives: its rows, their groups, and its attributes. */
final class TableDeclarations {
  private final Declarations names;
  private final Symbols symbols;
  private final InventoryFiles.Listing listing;
  private final InventoryTable table;
  private final Span span;
  private final NameIndex phases;

  TableDeclarations(Declarations names, Symbols symbols, InventoryFiles.Listing listing) {
    this.names = names;
    this.symbols = symbols;
    this.listing = listing;
    span = names.parsed().span(listing.reference());
    table = listing.table();
    phases = NameIndex.of("phase", names.phase().names());
  }

  void declare() {
    Map<Symbol, List<Symbol>> groups = new LinkedHashMap<>();
    for (InventoryRow row : table.rows()) {
      List<Symbol> declared = new ArrayList<>();
      for (String name : onSite(row) ? row.names() : List.<String>of()) {
        declare(listing.kind(), name, row, InventoryColumn.NAME).ifPresent(declared::add);
      }
      for (Symbol symbol : declared) {
        symbol.setLabel(row.label());
        symbols.markFromTable(symbol, origin(row, row.facts()));
      }
      for (String name : row.groups()) {
        group(name, row)
            .ifPresent(
                group ->
                    groups
                        .computeIfAbsent(
                            group,
                            absent ->
                                new ArrayList<>(
                                    symbols.members(group, listing.kind()).orElse(List.of())))
                        .addAll(declared));
      }
    }
    groups.forEach((group, members) -> symbols.setMembers(group, listing.kind(), members));
    table.attributes().forEach(this::attribute);
  }

  private Optional<Symbol> declare(
      Kind kind, String name, InventoryRow row, InventoryColumn column) {
    Optional<Symbol> other = symbols.find(kind, name);
    if (other.isEmpty()) {
      return names.declare(kind, name, span, listing.statement());
    }
    names
        .issues()
        .add(
            Code.DUPLICATE_NAME,
            span,
            table.place(row, column)
                + ": There is already a "
                + kind.word()
                + " named "
                + Words.name(name)
                + " ("
                + Declarations.place(names.issues(), other.get())
                + "). Rename or remove one of the two.")
        .related(other.get().declaration(), "The other " + Words.name(name));
    return Optional.empty();
  }

  /** Whether the phase at hand has a row. One whose phases are at fault is in all. */
  private boolean onSite(InventoryRow row) {
    List<String> all = names.phase().names();
    if (all.isEmpty()) {
      return true;
    }
    String first = phase(row, row.firstPhase(), InventoryColumn.FIRST_PHASE);
    String last = phase(row, row.lastPhase(), InventoryColumn.LAST_PHASE);
    if (!last.isEmpty() && all.indexOf(last) < all.indexOf(first)) {
      refuse(
          row,
          InventoryColumn.LAST_PHASE,
          Words.name(last)
              + " comes before "
              + Words.name(first)
              + ". Swap the two, or change the order in \"phases\".");
      return true;
    }
    return names.phase().within(first, last);
  }

  /** The phase that a cell names, as the site writes it; empty if it names none. */
  private String phase(InventoryRow row, String cell, InventoryColumn column) {
    List<String> all = names.phase().names();
    OptionalInt index = phases.find(cell);
    if (index.isEmpty() && !cell.isEmpty()) {
      refuse(
          row,
          column,
          "There is no phase "
              + Excerpt.quoted(cell)
              + ". Write "
              + Words.or(all.stream().map(Words::name).toList())
              + ", or leave the cell empty.");
    }
    return index.isEmpty() ? "" : all.get(index.getAsInt());
  }

  private void refuse(InventoryRow row, InventoryColumn column, String reason) {
    names.issues().add(Code.TABLE_FILE, span, table.place(row, column) + ": " + reason);
  }

  /** Several tables may add to one group. It is declared also in a phase that has no member. */
  private Optional<Symbol> group(String name, InventoryRow row) {
    Optional<Symbol> known = symbols.find(Kind.GROUP, name).filter(Symbol::fromFile);
    if (known.isPresent()) {
      return known;
    }
    Optional<Symbol> group = declare(Kind.GROUP, name, row, InventoryColumn.GROUP);
    group.ifPresent(symbol -> symbols.markFromTable(symbol, origin(row, "")));
    return group;
  }

  private void attribute(InventoryTable.AttributeColumn column) {
    Kind kind = listing.attributeKind();
    TableOrigin origin = new TableOrigin(listing.file(), table.headerRow(), column.place(), "");
    symbols
        .find(kind, column.name())
        .ifPresentOrElse(
            known -> known.foundInTable(origin),
            () ->
                symbols.markFromTable(
                    symbols.declare(kind, column.name(), span, listing.statement()), origin));
  }

  private TableOrigin origin(InventoryRow row, String facts) {
    return new TableOrigin(listing.file(), row.number(), table.place(row), facts);
  }
}
