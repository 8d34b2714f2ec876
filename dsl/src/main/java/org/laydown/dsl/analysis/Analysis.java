package org.laydown.dsl.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.matrices.Matrices;
import org.laydown.dsl.compile.matrices.ReadTable;
import org.laydown.dsl.compile.proofs.Domains;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.input.text.TextFile;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issue;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.statements.Statements;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;

/**
 * All that is known about one text: its names, what is wrong with it, and the site that it means.
 * It can be made of any text, and does not change afterwards.
 */
public final class Analysis {
  private final Context context;
  private final Inventory inventory;
  private final Optional<Domains> domains;
  private final List<Issue> issues;
  private final Site site;
  private final List<ReadTable> tables;

  private Analysis(ParsedSite parsed, Issues found, Path file) {
    Compilation compiled = Statements.compile(parsed, found, file);
    context = compiled.context();
    inventory = compiled.inventory();
    Matrices matrices = compiled.matrices();
    tables = matrices.tables();
    List<CompiledTerm> clauses = compiled.terms();
    boolean provable = provable();
    domains = Proofs.run(context, inventory, clauses, provable);
    if (provable) {
      domains.ifPresent(compiled.rules()::checkFaults);
    }
    Optional<Problem> problem = Optional.empty();
    if (!context.issues().meaningless() && inventory.space().holds(inventory.facilities().size())) {
      problem = Optional.of(Assembly.of(compiled).problem(compiled.estimate()));
      compiled.rules().checkMatches();
      if (compiled.rules().asksMoved()) {
        inventory
            .space()
            .grid()
            .ifPresent(grid -> compiled.current().checkOnLines(grid, compiled.fixed().keySet()));
      }
      Unused.check(context, inventory, matrices, clauses);
      CurrentChecks.check(context, inventory, compiled.current(), problem.get());
    }
    issues = context.issues().all();
    List<Diagnostic> diagnostics = issues.stream().map(Issue::diagnostic).toList();
    site =
        new ReadSite(
            diagnostics,
            problem,
            compiled.settings(),
            Stream.concat(matrices.files().stream(), context.drawings().files().stream()).toList());
  }

  /**
   * Checks and compiles a text.
   *
   * @param file where the text is or would be saved; table files are found relative to it
   */
  public static Analysis of(String text, Path file) {
    return of(ParsedSite.parse(text), file);
  }

  /** The same for a text that has been parsed. */
  public static Analysis of(ParsedSite parsed, Path file) {
    return new Analysis(parsed, new Issues(parsed), file);
  }

  static Analysis of(TextFile text, Path file) {
    ParsedSite parsed = ParsedSite.parse(text.text());
    Issues found = new Issues(parsed);
    text.warning()
        .ifPresent(
            warning -> found.add(Code.GUESSED_ENCODING, new Span(text.guessOffset(), 1), warning));
    return new Analysis(parsed, found, file);
  }

  /**
   * Whether every name, size and place is as the user meant it, so that a proof is worth telling.
   */
  private boolean provable() {
    return context.parsed().errors().isEmpty()
        && Stream.of(
                Code.LIMIT,
                Code.UNKNOWN_NAME,
                Code.DUPLICATE_NAME,
                Code.BAD_NUMBER,
                Code.BAD_POLYGON,
                Code.DRAWING_FILE,
                Code.BAD_GROUND,
                Code.MIXED_SITE,
                Code.MISSING_SIZE)
            .noneMatch(context.issues()::has);
  }

  public ParsedSite parsed() {
    return context.parsed();
  }

  public Symbols symbols() {
    return context.symbols();
  }

  /** The facilities, locations, areas and attributes. */
  public Inventory inventory() {
    return inventory;
  }

  /** The site's diagnostics, syntax errors included, each with its fixes. */
  public List<Issue> issues() {
    return issues;
  }

  /** What was read from the table files. */
  public List<ReadTable> tables() {
    return tables;
  }

  public Site site() {
    return site;
  }

  /**
   * Where a facility may still stand, given the constraints that could be read; empty if that is
   * not known. On a grid this tries every corner, so ask for one facility at a time.
   */
  public Optional<List<Placement>> placements(Symbol facility) {
    return domains.map(known -> known.placements(facility.index()));
  }
}
