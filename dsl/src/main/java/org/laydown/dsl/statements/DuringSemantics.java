package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.DuringStatement;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.wording.Words;

/** {@code during Frame..Finish { ... }}. {@link Schedule} hands its statements to their phases. */
final class DuringSemantics extends StatementSemantics<DuringStatement> {
  DuringSemantics() {
    super(DuringStatement.class, Pass.GRID);
  }

  @Override
  public boolean inBlocks() {
    return false;
  }

  @Override
  public void compile(DuringStatement statement, Compilation site) {
    Context context = site.context();
    statement.getPhases().forEach(range -> check(context, range));
    for (Statement inner : statement.getStatements()) {
      if (!Statements.of(inner.eClass()).inBlocks()) {
        Span head = context.head(inner);
        String keyword = head.of(context.parsed().text());
        context
            .issues()
            .add(
                Code.BAD_PHASE,
                head,
                ("\""
                        + keyword
                        + "\" holds for all phases, so it cannot stand in a block. Move it out")
                    + (keyword.startsWith("location")
                        ? ", and block a location in the phases that lack it."
                        : "."));
      }
    }
  }

  private static void check(Context context, NameRange range) {
    Optional<Symbol> first = context.resolver().one(Kind.PHASE, range.getFirst());
    Optional<Symbol> last =
        range.getLast() == null ? first : context.resolver().one(Kind.PHASE, range.getLast());
    if (first.isPresent() && last.isPresent() && last.get().index() < first.get().index()) {
      String later = first.get().name();
      String earlier = last.get().name();
      context
          .issues()
          .add(
              Code.BAD_RANGE,
              range,
              (context.written(range)
                      + " runs backwards, since "
                      + Words.name(earlier)
                      + " comes first. Write ")
                  + (Words.name(earlier) + ".." + Words.name(later) + "."))
          .fix(
              new Fix.Replace(
                  List.of(context.parsed().span(range)),
                  Names.write(earlier) + ".." + Names.write(later)));
    }
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "during", "Statements that hold only in some phases", "during ${Phase} {\n  ${}\n}"));
  }

  @Override
  public void outline(DuringStatement statement, OutlineBuilder outline) {
    outline.nested(statement, inner -> Statements.outline(statement.getStatements(), inner));
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.DURING_STATEMENT__PHASES, Expected.PHASES);
  }
}
