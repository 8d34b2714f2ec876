package org.laydown.dsl.editor;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.laydown.dsl.analysis.Analysis;
import org.laydown.dsl.analysis.CheckedPhase;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.input.drawings.Layer;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Schedule;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.statements.Statements;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.TableBlock;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.Statement;

/** A text and what the services need to know of it, each worked out when first asked for. */
final class EditedText {
  private final String text;
  private final Path file;
  private final Supplier<ParsedSite> parsed;
  private final Supplier<Context> declarations;
  private final Supplier<Analysis> analysis;

  EditedText(String text, Path file) {
    this.text = text;
    this.file = file;
    parsed = Suppliers.memoize(() -> ParsedSite.parse(text));
    declarations =
        Suppliers.memoize(() -> Statements.declare(parsed(), new Issues(parsed()), file));
    analysis = Suppliers.memoize(() -> Analysis.of(parsed(), file));
  }

  String text() {
    return text;
  }

  Path file() {
    return file;
  }

  ParsedSite parsed() {
    return parsed.get();
  }

  /** The declared names without their uses, which takes no check of the site. */
  Symbols declarations() {
    return declarations.get().symbols();
  }

  /** The phases of the block that an offset lies in; empty outside blocks. */
  Optional<BitSet> blockAt(int offset) {
    return Schedule.of(parsed())
        .flatMap(schedule -> schedule.blockAt(offset).map(schedule::namedBy));
  }

  /** What is known of the phases that the statement at an offset holds in. */
  List<CheckedPhase> phasesAt(int offset) {
    List<CheckedPhase> all = analysis().phases();
    return blockAt(offset).map(some -> some.stream().mapToObj(all::get).toList()).orElse(all);
  }

  /** A name as it is declared for the statement at an offset, or else as it is first declared. */
  Symbol declarationAt(int offset, Symbol symbol) {
    return symbol.kind() == Kind.FACILITY_ATTRIBUTE
        ? symbol
        : phasesAt(offset).stream()
            .flatMap(phase -> phase.declared(symbol.kind(), symbol.name()).stream())
            .findFirst()
            .orElse(symbol);
  }

  /** The layers of the drawings that can be read. */
  List<Layer> layers() {
    return declarations.get().drawings().layers();
  }

  Analysis analysis() {
    return analysis.get();
  }

  Symbols symbols() {
    return analysis().symbols();
  }

  Site site() {
    return analysis().site();
  }

  <T extends Statement> Stream<T> statements(Class<T> type) {
    return parsed().statements(type).stream();
  }

  /** The kinds that the site can still turn out to be: both, until it has a grid or a location. */
  Set<SiteKind> kinds() {
    return SiteKind.shown(Statements.needs(parsed()), declarations())
        .map(Set::of)
        .orElse(Set.of(SiteKind.values()));
  }

  /** The kind that completion writes for: locations, until the site has a grid. */
  SiteKind likelyKind() {
    return kinds().contains(SiteKind.LOCATIONS) ? SiteKind.LOCATIONS : SiteKind.GRID;
  }

  /** The table that holds the character at an offset. */
  Optional<TableBlock> tableAt(int offset) {
    return parsed().scan().tokens().stream()
        .filter(token -> token.kind() == Token.Kind.TABLE && token.closed())
        .filter(token -> token.offset() <= offset && offset < token.end())
        .findFirst()
        .map(token -> TableBlock.of(text, token));
  }
}
