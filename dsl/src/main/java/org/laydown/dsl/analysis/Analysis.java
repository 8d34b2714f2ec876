package org.laydown.dsl.analysis;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.matrices.ReadTable;
import org.laydown.dsl.input.text.TextFile;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issue;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Schedule;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.statements.PhasedSite;
import org.laydown.dsl.statements.Statements;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;

/**
 * All that is known about one text: its names, what is wrong with it, and the site that it means.
 * It can be made of any text, and does not change afterwards.
 */
public final class Analysis {
  private final Context context;
  private final Optional<Schedule> schedule;
  private final List<CheckedPhase> phases;
  private final List<Issue> issues;
  private final Site site;
  private final List<ReadTable> tables;

  private Analysis(ParsedSite parsed, Issues found, Path file) {
    schedule = Schedule.of(parsed);
    Optional<PhasedSite> phased =
        schedule.map(given -> PhasedSite.compile(parsed, found, file, given));
    List<Compilation> compiled =
        phased
            .map(PhasedSite::phases)
            .orElseGet(() -> List.of(Statements.compile(parsed, found, file)));
    Compilation first = compiled.get(0);
    context = phased.map(PhasedSite::whole).orElse(first.context());
    phases = compiled.stream().map(CheckedPhase::new).toList();
    Optional<Problem> problem = Optional.empty();
    if (phases.stream().allMatch(CheckedPhase::hasProblem)) {
      problem =
          phased.isPresent()
              ? whole(phased.get())
              : Optional.of(Assembly.of(first).problem(first.estimate()));
    }
    problem.ifPresent(built -> warn(built, compiled));
    issues = phased.map(PhaseFindings::of).orElseGet(found::all);
    Set<Span> read = new HashSet<>();
    tables =
        Stream.concat(
                lists(context), compiled.stream().flatMap(one -> one.matrices().tables().stream()))
            .filter(table -> read.add(table.reference()))
            .toList();
    List<Diagnostic> diagnostics = issues.stream().map(Issue::diagnostic).toList();
    site =
        new ReadSite(
            diagnostics,
            problem,
            first.settings(),
            phases.stream().flatMap(CheckedPhase::files).distinct().toList(),
            problem.isPresent() ? Optional.empty() : BareGround.of(parsed, found, file));
  }

  /** Joins the phases and checks the ways between them; empty if a rule on moves is at fault. */
  private Optional<Problem> whole(PhasedSite phased) {
    Problem whole = PhasedAssembly.of(phased).problem(phased.phases().get(0).estimate());
    List<Phase> all = whole.phases().orElseThrow().all();
    for (int i = 1; i < all.size(); i++) {
      phases.get(i).checkMoves(all.get(i), phases.get(i - 1));
    }
    StayChecks.check(context, phased.schedule(), all, phases);
    return Optional.of(whole).filter(sound -> phases.stream().allMatch(CheckedPhase::hasProblem));
  }

  private void warn(Problem problem, List<Compilation> compiled) {
    for (int i = 0; i < phases.size(); i++) {
      phases
          .get(i)
          .warn(
              problem.phases().isPresent()
                  ? problem.phases().get().all().get(i).problem()
                  : problem);
    }
    Unused.check(context, compiled);
  }

  private static Stream<ReadTable> lists(Context context) {
    return context.symbols().inventoryFiles().listings().stream()
        .map(
            list ->
                new ReadTable(
                    list.kind().plural(),
                    context.parsed().span(list.reference()),
                    list.table().source(),
                    list.table().summary()));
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

  public ParsedSite parsed() {
    return context.parsed();
  }

  public Symbols symbols() {
    return context.symbols();
  }

  /**
   * The facilities, locations, areas and attributes; those of the first phase, if there are
   * several.
   */
  public Inventory inventory() {
    return phases.get(0).inventory();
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

  /** The phases and their blocks, if the text has any. */
  public Optional<Schedule> schedule() {
    return schedule;
  }

  /** What is known of each phase. A site without phases is one. */
  public List<CheckedPhase> phases() {
    return phases;
  }
}
