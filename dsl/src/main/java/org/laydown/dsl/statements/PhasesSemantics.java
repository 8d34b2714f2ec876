package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.PhaseRun;
import org.laydown.dsl.syntax.ast.PhasesStatement;

/** {@code phases Dig lasting 8, Frame lasting 20}. */
final class PhasesSemantics extends StatementSemantics<PhasesStatement> {
  PhasesSemantics() {
    super(PhasesStatement.class, Pass.GRID);
  }

  /**
   * Refuses what makes sense only on a site with phases.
   *
   * @param onMoves whether it governs moves, of which the first phase has none
   */
  static void require(Context context, EObject where, boolean onMoves) {
    if (context.symbols().count(Kind.PHASE) == 0) {
      context
          .issues()
          .add(
              Code.BAD_PHASE,
              where,
              ("This site has no phases, so nothing "
                      + (onMoves ? "moves" : "arrives")
                      + ". List them in order, as in: phases Dig, Frame. ")
                  + (onMoves
                      ? "For a move from the current layout, use f.moved in a rule."
                      : "Otherwise write \"for each facility\"."));
    }
    if (onMoves && context.phase().index() == 0) {
      context.resolver().doesNotApply("there is no earlier phase to move from");
    }
  }

  @Override
  public boolean once() {
    return true;
  }

  @Override
  public void declare(PhasesStatement statement, Declarations names) {
    names.list(
        Kind.PHASE, statement.getPhases().stream().map(PhaseRun::getNames).toList(), statement);
  }

  @Override
  public boolean inBlocks() {
    return false;
  }

  @Override
  public void compile(PhasesStatement statement, Compilation site) {
    Context context = site.context();
    Optional<Span> own =
        context.symbols().all(Kind.PHASE).stream()
            .skip(context.phase().index())
            .findFirst()
            .map(Symbol::declaration);
    for (int i = 1; i < statement.getPhases().size(); i++) {
      refuseCommaInNumber(context, statement.getPhases().get(i - 1), statement.getPhases().get(i));
    }
    for (PhaseRun run : statement.getPhases()) {
      double lasting =
          run.getLasting() == null ? 1 : context.positive(run.getLasting(), "\"lasting\"");
      if (own.equals(Optional.of(context.parsed().span(run.getNames())))) {
        site.changes().setLasting(lasting);
      }
    }
  }

  /** In {@code lasting 2,5} the 5 would pass for the name of a phase. */
  private static void refuseCommaInNumber(Context context, PhaseRun run, PhaseRun next) {
    if (run.getLasting() == null) {
      return;
    }
    Span span =
        Span.between(
            context.parsed().span(run.getLasting()).offset(), context.parsed().span(next).end());
    String written = span.of(context.parsed().text());
    if (written.matches("\\d+,\\d+")) {
      String meant = written.replace(",", written.matches("[1-9]\\d*,\\d{3}") ? "" : ".");
      context
          .issues()
          .add(
              Code.BAD_NUMBER,
              span,
              (written + " has a comma. If it is one number, write " + meant + ". ")
                  + ("If "
                      + context.written(next)
                      + " is the next phase, put a blank after the comma."))
          .fix(new Fix.Replace(List.of(span), meant));
    }
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "phases",
            "The periods of a site that changes, in order",
            "phases ${Dig} lasting ${8}, ${Frame} lasting ${20}"));
  }

  @Override
  public void outline(PhasesStatement statement, OutlineBuilder outline) {
    outline.block(statement, Category.GROUP);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.PHASE_RUN__NAMES, Expected.NEW_PHASE);
  }
}
