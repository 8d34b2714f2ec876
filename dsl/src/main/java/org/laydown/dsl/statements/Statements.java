package org.laydown.dsl.statements;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.compile.terms.AreaFit;
import org.laydown.dsl.compile.terms.SharedLocations;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Schedule;
import org.laydown.dsl.semantics.phases.SitePhase;
import org.laydown.dsl.semantics.survey.Drawings;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.Role;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.Statement;

/** Every statement's class, and the passes that run them over a text. */
public final class Statements {
  private static final List<StatementSemantics<?>> ALL =
      List.of(
          new TitleSemantics(),
          new FacilitySemantics(),
          new FacilitiesSemantics(),
          new LocationSemantics(),
          new LocationsSemantics(),
          new GroupSemantics(),
          new MatrixSemantics(),
          new ScaleSemantics(),
          new JunctionSemantics(),
          new RoadSemantics(),
          new FixSemantics(),
          new ForbidSemantics(),
          new AllowSemantics(),
          new BlockSemantics(),
          new KeepSemantics(),
          new MinimizeSemantics(),
          new TradeoffSemantics(),
          new RuleSemantics(),
          new DefineSemantics(),
          new CurrentSemantics(),
          new LayoutSemantics(),
          new SolverSemantics(),
          new GridSemantics(),
          new BoundarySemantics(),
          new ZoneSemantics(),
          new ObstacleSemantics(),
          new PhasesSemantics(),
          new DuringSemantics(),
          new StaySemantics(),
          new UnitSemantics(),
          new DrawingSemantics(),
          new RoadsSemantics());

  private static final Map<Class<?>, StatementSemantics<?>> BY_TYPE = new HashMap<>();

  static {
    ALL.forEach(semantics -> BY_TYPE.put(semantics.type(), semantics));
  }

  /** A statement of a text, with its class. */
  record Bound<S extends Statement>(StatementSemantics<S> semantics, S statement) {
    static <S extends Statement> Bound<S> of(StatementSemantics<S> semantics, Statement statement) {
      return new Bound<>(semantics, semantics.type().cast(statement));
    }

    void survey(Drawings drawings) {
      semantics.survey(statement, drawings);
    }

    void declare(Declarations names) {
      semantics.declare(statement, names);
    }

    void declareFromFiles(Declarations names) {
      semantics.declareFromFiles(statement, names);
    }

    List<SiteKind.Need> needs() {
      return semantics.needs(statement);
    }

    Optional<?> replaceable() {
      return semantics.replaceable(statement);
    }

    Role role() {
      return semantics.role(statement);
    }

    void compile(Compilation site) {
      semantics.compile(statement, site);
    }

    void outline(OutlineBuilder outline) {
      semantics.outline(statement, outline);
    }
  }

  private Statements() {}

  public static List<StatementSemantics<?>> all() {
    return ALL;
  }

  /** The class for a type of statement in the model. */
  public static StatementSemantics<?> of(EClassifier type) {
    return Objects.requireNonNull(
        BY_TYPE.get(type.getInstanceClass()),
        () -> type.getName() + " has no class. Write one, and list it in Statements.");
  }

  static Bound<?> bound(Statement statement) {
    return Bound.of(of(statement.eClass()), statement);
  }

  private static List<Bound<?>> in(List<Statement> statements) {
    List<Bound<?>> all = new ArrayList<>();
    for (Statement statement : statements) {
      all.add(bound(statement));
    }
    return all;
  }

  /** Enters every name that a text declares, in any phase, and checks nothing else. */
  public static Context declare(ParsedSite parsed, Issues issues, Path file) {
    Optional<Schedule> schedule = Schedule.of(parsed);
    if (schedule.isPresent()) {
      return new PhasedSite(parsed, issues, file, schedule.get()).whole();
    }
    SitePhase whole = SitePhase.whole(parsed);
    Declarations names = declarations(parsed, issues, file, whole);
    return new Context(parsed, issues, names.resolver(), names.drawings(), whole);
  }

  static Drawings drawings(ParsedSite parsed, Issues issues, Path file, SitePhase phase) {
    Drawings drawings = new Drawings(parsed, issues, file, phase);
    in(phase.statements()).forEach(one -> one.survey(drawings));
    return drawings;
  }

  static Declarations declarations(ParsedSite parsed, Issues issues, Path file, SitePhase phase) {
    List<Bound<?>> all = in(phase.statements());
    Declarations names =
        new Declarations(parsed, issues, drawings(parsed, issues, file, phase), phase, file);
    all.forEach(one -> one.declare(names));
    all.forEach(one -> one.declareFromFiles(names));
    return names;
  }

  /** What a text holds that only one kind of site can have. */
  public static List<SiteKind.Need> needs(ParsedSite parsed) {
    return needs(parsed.statements());
  }

  static List<SiteKind.Need> needs(List<Statement> statements) {
    return in(statements).stream().flatMap(one -> one.needs().stream()).toList();
  }

  /** Checks and compiles every statement of a site without phases. */
  public static Compilation compile(ParsedSite parsed, Issues issues, Path file) {
    Context context = declare(parsed, issues, file);
    Compilation site = new Compilation(context, needs(parsed), file);
    List<Bound<?>> all = withoutRepeats(context);
    for (Pass pass : Pass.values()) {
      for (Bound<?> one : all) {
        if (one.semantics.pass() == pass) {
          one.compile(site);
          context.resolver().endStatement();
        }
      }
      finish(pass, site);
    }
    context.resolver().reportUnknown();
    return site;
  }

  /** What follows from all the statements of a pass together. */
  static void finish(Pass pass, Compilation site) {
    switch (pass) {
      case BOUNDARY -> {
        site.space().checkExtent();
        site.context().drawings().checkUnits();
      }
      case INVENTORY -> {
        site.inventory().checkSizes();
        ListedRows.place(site);
        AreaFit.of(site.context(), site.inventory()).forEach(site::add);
        SharedLocations.of(site.context(), site.inventory()).forEach(site::add);
      }
      case DATA -> {
        site.current().finish(site.fixed());
        LayoutSemantics.addAbsent(site);
      }
      case TERMS -> {
        GroundTerms.add(site);
        ListedRows.check(site);
      }
      default -> {}
    }
  }

  /** Leaves out, and reports, each repeat of a statement that a site has only once. */
  static List<Bound<?>> withoutRepeats(Context context) {
    Map<Class<?>, Statement> firsts = new HashMap<>();
    List<Bound<?>> kept = new ArrayList<>();
    for (Bound<?> one : in(context.phase().statements())) {
      Statement first =
          one.semantics.once() ? firsts.putIfAbsent(one.semantics.type(), one.statement) : null;
      if (first == null) {
        kept.add(one);
        continue;
      }
      Span head = context.head(one.statement);
      context
          .issues()
          .add(
              Code.DUPLICATE,
              head,
              ((ParsedSite.blockOf(one.statement).isPresent() && one.semantics.inBlocks()
                          ? "A phase"
                          : "A site")
                      + " has only one \""
                      + head.of(context.parsed().text())
                      + "\", and there is one on line ")
                  + (context.line(first) + ". Merge the two, or remove one."))
          .related(context.head(first), "The first one");
    }
    return kept;
  }

  /** Hands every statement's entries to an outline, in the order of the text. */
  public static void outline(List<Statement> statements, OutlineBuilder outline) {
    in(statements).forEach(one -> one.outline(outline));
  }

  /** What a statement expects at a place in the grammar, and in which of its features. */
  public static Optional<Map.Entry<EStructuralFeature, Expected>> expected(Choice choice) {
    Map<EStructuralFeature, Expected> slots = of(choice.statement()).expected();
    List<Choice.Step> steps = choice.steps();
    for (int i = steps.size() - 1; i >= 0; i--) {
      EStructuralFeature feature = steps.get(i).feature();
      Expected expected = feature == null ? null : slots.get(feature);
      if (expected != null) {
        return Optional.of(Map.entry(feature, expected));
      }
    }
    return Optional.empty();
  }
}
