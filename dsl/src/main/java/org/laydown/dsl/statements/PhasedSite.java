package org.laydown.dsl.statements;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.laydown.dsl.compile.AcrossPhases;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Resolver;
import org.laydown.dsl.semantics.names.Schedule;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.phases.SitePhase;
import org.laydown.dsl.semantics.survey.Drawings;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.Role;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.Placing;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.wording.Words;

/**
 * Compiles a site with phases. Each phase is compiled as an ordinary site of its own statements,
 * and all go through the passes together, so that they can agree on what they have in common.
 */
public final class PhasedSite {
  private final Schedule schedule;
  private final Path file;
  private final Context whole;
  private final List<Context> contexts = new ArrayList<>();
  private final List<Compilation> phases = new ArrayList<>();

  /** The phases in which each statement applies. */
  private final Map<Statement, BitSet> applied = new HashMap<>();

  /** For each cost and constraint, why it does not apply in some phases. */
  private final Map<Statement, Map<String, BitSet>> skipped = new LinkedHashMap<>();

  /** Enters the names of all phases, and checks nothing else. */
  PhasedSite(ParsedSite parsed, Issues issues, Path file, Schedule schedule) {
    this.schedule = schedule;
    this.file = file;
    List<Issues> findings = new ArrayList<>();
    List<Declarations> names = new ArrayList<>();
    for (SitePhase phase :
        schedule.phases(statement -> Statements.bound(statement).replaceable())) {
      findings.add(issues.forPhase());
      names.add(Statements.declarations(parsed, findings.get(phase.index()), file, phase));
    }
    SitePhase all = SitePhase.whole(parsed);
    Drawings drawings = Statements.drawings(parsed, new Issues(parsed), file, all);
    List<Resolver> resolvers =
        new Declarations(parsed, issues, drawings, all, file).resolvers(names);
    whole = new Context(parsed, issues, resolvers.get(names.size()), drawings, all);
    for (int i = 0; i < names.size(); i++) {
      contexts.add(
          new Context(
              parsed,
              findings.get(i),
              resolvers.get(i),
              names.get(i).drawings(),
              names.get(i).phase()));
    }
  }

  /** Checks and compiles every statement in each of its phases. */
  public static PhasedSite compile(ParsedSite parsed, Issues issues, Path file, Schedule schedule) {
    PhasedSite site = new PhasedSite(parsed, issues, file, schedule);
    site.compilePhases();
    site.resolveReplaced();
    site.whole.resolver().gather(site.contexts.stream().map(Context::resolver).toList());
    if (site.contexts.stream().noneMatch(phase -> phase.issues().closed())) {
      site.whole.resolver().reportUnknown();
    }
    site.skipped.forEach(site::warnIfNeverApplied);
    return site;
  }

  private void compilePhases() {
    List<List<Statements.Bound<?>>> statements = new ArrayList<>();
    List<SiteKind.Need> needs = Statements.needs(whole.parsed());
    for (Context context : contexts) {
      phases.add(new Compilation(context, needs, file));
      statements.add(Statements.withoutRepeats(context));
    }
    for (Pass pass : Pass.values()) {
      for (Compilation phase : phases) {
        for (Statements.Bound<?> one : statements.get(phase.context().phase().index())) {
          if (one.semantics().pass() == pass) {
            compileIn(phase, one);
          }
        }
        Statements.finish(pass, phase);
      }
      switch (pass) {
        case GRID -> AcrossPhases.coverBoundaries(phases);
        case INVENTORY -> AcrossPhases.compareDeclarations(whole, phases);
        default -> {}
      }
    }
  }

  private void compileIn(Compilation phase, Statements.Bound<?> one) {
    Context context = phase.context();
    Role role = one.role();
    phase.matrices().beginStatement(role == Role.COST);
    one.compile(phase);
    Optional<String> absence =
        context.resolver().endStatement().filter(reason -> role != Role.DECLARATION);
    int index = context.phase().index();
    if (absence.isPresent()) {
      skipped
          .computeIfAbsent(one.statement(), key -> new LinkedHashMap<>())
          .computeIfAbsent(absence.get(), key -> new BitSet())
          .set(index);
      return;
    }
    List<Symbol> lacking = role == Role.DECLARATION ? List.of() : phase.matrices().lacking();
    lacking.forEach(matrix -> warnOfLacking(context, one.statement(), matrix, role));
    applied
        .computeIfAbsent(one.statement(), key -> new BitSet())
        .set(index, role == Role.COST || lacking.isEmpty());
  }

  /** A layout that every phase replaces is compiled in none, but its names must still be found. */
  private void resolveReplaced() {
    Set<Statement> compiled = new HashSet<>();
    contexts.forEach(phase -> compiled.addAll(phase.phase().statements()));
    for (Statement statement : whole.parsed().model().getStatements()) {
      if (!compiled.contains(statement)) {
        skipped.put(statement, Map.of("a block replaces it", schedule.all()));
        for (Placing placing : EcoreUtil2.getAllContentsOfType(statement, Placing.class)) {
          whole.resolver().one(Kind.FACILITY, placing.getFacility());
          Optional.ofNullable(placing.getLocation())
              .ifPresent(name -> whole.resolver().one(Kind.LOCATION, name));
        }
      }
    }
  }

  private static void warnOfLacking(
      Context context, Statement statement, Symbol matrix, Role role) {
    Span all = context.parsed().span(statement);
    context
        .issues()
        .add(
            Code.MISSING_MATRIX,
            matrix.references().stream()
                .filter(use -> all.touches(use.offset()))
                .findFirst()
                .orElse(all),
            ("There is no matrix "
                    + Words.name(matrix.name())
                    + ", so "
                    + (role == Role.COST ? "it counts as 0" : "this does not apply"))
                + ". Declare it for these phases too, or put this in a block for the others.")
        .related(matrix.declaration(), "Declared for other phases");
  }

  private void warnIfNeverApplied(Statement statement, Map<String, BitSet> reasons) {
    if (applied.containsKey(statement) || meaningless()) {
      return;
    }
    List<String> why = new ArrayList<>();
    reasons.forEach((reason, some) -> why.add(reason + " during " + schedule.words(some)));
    Span span = whole.parsed().span(statement);
    whole
        .issues()
        .add(
            Code.NEVER_APPLIES,
            span,
            "This applies in no phase: "
                + String.join("; ", why.subList(0, Math.min(3, why.size())))
                + ". Check the phases, or remove it.")
        .fix(new Fix.RemoveStatement(span, whole.written(statement)));
  }

  private boolean meaningless() {
    return contexts.stream().anyMatch(phase -> phase.issues().meaningless());
  }

  public Schedule schedule() {
    return schedule;
  }

  /** The whole text, with the names of all phases and the findings that belong to none. */
  public Context whole() {
    return whole;
  }

  public List<Compilation> phases() {
    return phases;
  }

  /** The phases in which the statement that holds an offset applies. */
  public BitSet appliedAt(int offset) {
    BitSet found = new BitSet();
    applied.forEach(
        (statement, some) -> {
          Span span = whole.parsed().span(statement);
          if (Statements.of(statement.eClass()).inBlocks()
              && span.offset() <= offset
              && offset < span.end()) {
            found.or(some);
          }
        });
    return found;
  }
}
