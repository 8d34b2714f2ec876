package org.laydown.dsl.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laydown.dsl.analysis.CheckedPhase;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.syntax.Lines;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Source;

/** From a name to its declaration and its uses. */
final class Navigation {
  private final EditedText edited;
  private final Symbols symbols;
  private final Lines lines;

  Navigation(EditedText edited) {
    this.edited = edited;
    symbols = edited.symbols();
    lines = edited.parsed().lines();
  }

  /** Where a symbol is written, in the order of the text. */
  static List<Span> places(Symbol symbol) {
    return Stream.concat(Stream.of(symbol.declaration()), symbol.references().stream())
        .distinct()
        .sorted(Comparator.comparingInt(Span::offset))
        .toList();
  }

  Optional<Source> nameAt(int offset) {
    return symbols.at(offset).map(found -> lines.source(found.span()));
  }

  Optional<Source> definition(int offset) {
    return symbols
        .at(offset)
        .map(found -> lines.source(edited.declarationAt(offset, found.symbol()).declaration()));
  }

  Optional<NameOrigin> origin(int offset) {
    Optional<Symbol> symbol =
        symbols.at(offset).map(Symbols.Occurrence::symbol).filter(Symbol::fromFile);
    return symbol
        .flatMap(Symbol::origin)
        .map(
            origin ->
                new NameOrigin(
                    Words.name(symbol.get().name()) + " is declared in " + origin.place() + ".",
                    origin.file(),
                    origin.row()));
  }

  Optional<String> facilityAt(int offset) {
    return symbols
        .at(offset)
        .map(Symbols.Occurrence::symbol)
        .filter(symbol -> symbol.kind() == Kind.FACILITY)
        .map(Symbol::name);
  }

  Optional<Source> facility(String name, int phase) {
    List<CheckedPhase> phases = edited.analysis().phases();
    return Stream.concat(phases.stream().skip(phase).limit(1), phases.stream())
        .flatMap(each -> each.declared(Kind.FACILITY, name).stream())
        .findFirst()
        .map(symbol -> lines.source(symbol.declaration()));
  }

  List<Source> references(int offset) {
    return symbols.at(offset).stream()
        .flatMap(found -> places(found.symbol()).stream())
        .map(lines::source)
        .toList();
  }
}
