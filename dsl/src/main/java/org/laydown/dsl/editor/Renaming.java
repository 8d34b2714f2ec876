package org.laydown.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.editor.edits.Replacement;
import org.laydown.dsl.editor.format.Formatter;
import org.laydown.dsl.input.tables.InventoryColumn;
import org.laydown.dsl.input.tables.InventoryRow;
import org.laydown.dsl.input.tables.NameIndex;
import org.laydown.dsl.semantics.names.InventoryFiles;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.wording.Words;

/** Renames a symbol, and checks the result to see that every name still means what it did. */
final class Renaming {
  private final EditedText edited;

  Renaming(EditedText edited) {
    this.edited = edited;
  }

  Rename rename(int offset, String written) {
    ParsedSite parsed = edited.parsed();
    if (!parsed.errors().isEmpty()) {
      return new Rename.Refused(
          "Mend the syntax error on line "
              + line(parsed.errors().get(0).span())
              + " first: it may hide a use of the name.");
    }
    Symbol symbol = edited.symbols().at(offset).map(Symbols.Occurrence::symbol).orElse(null);
    if (symbol == null) {
      return new Rename.Refused("There is no declared name here. Put the cursor on one.");
    }
    String name = Names.read(written.strip());
    if (name.equals(symbol.name())) {
      return new Rename.Done(List.of(), List.of());
    }
    Optional<String> objection = objection(symbol, name);
    if (objection.isPresent()) {
      return new Rename.Refused(objection.get());
    }
    String text =
        symbol.kind() == Kind.TERM || symbol.kind() == Kind.LAYOUT
            ? Names.quote(name)
            : Names.writeInExpression(name);
    List<Replacement> edits = Edits.write(parsed, Navigation.places(symbol), text);
    EditedText after = new EditedText(Formatter.apply(edited.text(), edits), edited.file());
    Optional<String> change = changeOfMeaning(after);
    if (change.isPresent()) {
      return new Rename.Refused(
          (Words.name(symbol.name()) + " cannot be named " + Words.name(name) + ": ")
              + (change.get() + " Choose another name."));
    }
    List<String> warnings = new ArrayList<>(stillListed(symbol, name));
    warnings.addAll(new RenamedInTables(edited, symbol).warnings(after.text(), name));
    return new Rename.Done(edits, warnings);
  }

  /**
   * A table of facilities may name locations and phases. One sentence for each that has this one.
   */
  private List<String> stillListed(Symbol symbol, String name) {
    NameIndex old = NameIndex.of(symbol.kind().word(), List.of(symbol.name()));
    List<String> warnings = new ArrayList<>();
    for (InventoryFiles.Listing listing : edited.symbols().inventoryFiles().listings()) {
      listing.table().rows().stream()
          .flatMap(
              row ->
                  cellsNaming(symbol.kind(), row).stream()
                      .filter(cell -> old.find(cell.getValue()).isPresent())
                      .map(cell -> listing.table().place(row, cell.getKey())))
          .findFirst()
          .ifPresent(
              place ->
                  warnings.add(
                      place
                          + " still has the name "
                          + Words.name(symbol.name())
                          + ". Change it to "
                          + Words.name(name)
                          + " in each row there too."));
    }
    return warnings;
  }

  private static List<Map.Entry<InventoryColumn, String>> cellsNaming(Kind kind, InventoryRow row) {
    return switch (kind) {
      case LOCATION -> List.of(Map.entry(InventoryColumn.LOCATION, row.location()));
      case PHASE ->
          List.of(
              Map.entry(InventoryColumn.FIRST_PHASE, row.firstPhase()),
              Map.entry(InventoryColumn.LAST_PHASE, row.lastPhase()));
      default -> List.of();
    };
  }

  private Optional<String> objection(Symbol symbol, String name) {
    if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
      return Optional.of("A name needs at least one character, and only one line.");
    }
    if (symbol.origin().isPresent()) {
      return Optional.of(
          Words.name(symbol.name())
              + " is named in "
              + symbol.origin().get().place()
              + ". Change it there, and then its uses here.");
    }
    if (symbol.fromFile()) {
      return Optional.of(
          Words.name(symbol.name())
              + " is named in the drawing. Change its text there, and then its uses here.");
    }
    if (symbol.inRange()) {
      return Optional.of(
          Words.name(symbol.name())
              + " is part of a range such as 1..9, which a new name would break. Write the range"
              + " out as a list first.");
    }
    if (symbol.kind() == Kind.VARIABLE
        && !(Names.isWord(name) && !Character.isDigit(name.charAt(0)))) {
      return Optional.of("A variable's name is one word that begins with a letter.");
    }
    return edited
        .symbols()
        .find(symbol.kind(), name)
        .map(
            other ->
                ("There is already a " + other.kind().word() + " named " + Words.name(name))
                    + (" (line " + line(other.declaration()) + "). Choose another name."));
  }

  private Optional<String> changeOfMeaning(EditedText after) {
    List<String> known = edited.site().diagnostics().stream().map(Diagnostic::code).toList();
    for (Diagnostic diagnostic : after.site().diagnostics()) {
      if (diagnostic.severity() == Diagnostic.Severity.ERROR
          && !diagnostic.provesInfeasible()
          && !RenamedInTables.isAboutFile(diagnostic)
          && !known.contains(diagnostic.code())) {
        return Optional.of("that would give the error: " + diagnostic.message());
      }
    }
    List<Symbols.Occurrence> was = edited.symbols().occurrences();
    List<Symbols.Occurrence> is = after.symbols().occurrences();
    // A name that was unknown may now be found, which is what one wants.
    for (int i = 0; was.size() == is.size() && i < was.size(); i++) {
      Symbol meant = was.get(i).symbol();
      Symbol found = is.get(i).symbol();
      if (meant.kind() != found.kind() || meant.index() != found.index()) {
        return Optional.of(
            ("on line " + line(was.get(i).span()) + " it would stand for the ")
                + (found.kind().word() + " instead of the " + meant.kind().word() + "."));
      }
    }
    return is.size() < was.size()
        ? Optional.of("some of its uses would no longer find it.")
        : Optional.empty();
  }

  private int line(Span span) {
    return edited.parsed().lines().line(span.offset());
  }
}
