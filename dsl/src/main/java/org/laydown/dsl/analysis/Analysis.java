package org.laydown.dsl.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.compile.matrices.Matrices;
import org.laydown.dsl.compile.matrices.ReadTable;
import org.laydown.dsl.compile.proofs.Domains;
import org.laydown.dsl.compile.proofs.Proofs;
import org.laydown.dsl.compile.rules.Rules;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.compile.terms.Current;
import org.laydown.dsl.compile.terms.Keeps;
import org.laydown.dsl.compile.terms.Objectives;
import org.laydown.dsl.compile.terms.Restrictions;
import org.laydown.dsl.input.text.TextFile;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issue;
import org.laydown.dsl.semantics.inventory.Context;
import org.laydown.dsl.semantics.inventory.Inventory;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.GridStatement;
import org.laydown.dsl.syntax.ast.TitleStatement;
import org.laydown.solver.api.Feature;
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

  private Analysis(Context context, Path file) {
    this.context = context;
    inventory = new Inventory(context);
    SolverBlock solver = SolverBlock.read(context);
    Matrices matrices = new Matrices(context, inventory, file);
    tables = matrices.tables();
    Restrictions restrictions = new Restrictions(context, inventory);
    Keeps keeps = new Keeps(context, inventory, matrices);
    Current current = new Current(context, inventory, restrictions.fixed());
    Rules rules = new Rules(context, inventory, matrices, restrictions.fixed(), current);
    List<CompiledTerm> clauses = new ArrayList<>(Objectives.of(context, inventory, matrices));
    clauses.addAll(restrictions.clauses());
    clauses.addAll(keeps.clauses());
    clauses.addAll(rules.clauses());
    clauses.sort(Comparator.comparingInt(clause -> clause.span().offset()));
    context.resolver().reportUnknown();
    String title =
        context
            .single(TitleStatement.class, "site")
            .map(one -> one.getTitle().getText())
            .orElse("");

    boolean provable = provable();
    domains = Proofs.run(context, inventory, clauses, provable);
    if (provable) {
      domains.ifPresent(rules::checkFaults);
    }
    List<Feature> features = new ArrayList<>(matrices.roads().features());
    features.addAll(restrictions.features());
    features.addAll(keeps.features());
    Optional<Problem> problem = Optional.empty();
    if (!context.issues().meaningless() && buildable()) {
      Assembly assembly =
          new Assembly(
              title,
              inventory.facilities(),
              inventory.space(),
              clauses,
              features,
              current.placements());
      problem = Optional.of(assembly.problem(solver.estimate()));
      rules.checkMatches();
      Unused.check(context, inventory, matrices, clauses);
      CurrentChecks.check(context, inventory, current, problem.get());
    }
    issues = context.issues().all();
    List<Diagnostic> diagnostics = issues.stream().map(Issue::diagnostic).toList();
    site = new ReadSite(diagnostics, problem, solver.settings(), matrices.files());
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
    return new Analysis(Context.of(parsed), file);
  }

  static Analysis of(TextFile text, Path file) {
    Context context = Context.of(ParsedSite.parse(text.text()));
    text.warning()
        .ifPresent(
            warning ->
                context
                    .issues()
                    .add(Code.GUESSED_ENCODING, new Span(text.guessOffset(), 1), warning));
    return new Analysis(context, file);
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
                Code.MIXED_SITE,
                Code.MISSING_SIZE)
            .noneMatch(context.issues()::has);
  }

  private boolean buildable() {
    int count = inventory.facilities().size();
    if (!inventory.onGrid()) {
      return count <= inventory.locations().size();
    }
    double overlaps = Keeps.BYTES_A_LINK * (count * (count - 1.0) / 2);
    EObject grid = context.statements(GridStatement.class).get(0);
    return context.issues().heapHolds(grid, "A grid with " + count + " facilities", overlaps);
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
