package org.laydown.dsl.statements;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.input.tables.Scale;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.Rating;
import org.laydown.dsl.syntax.ast.ScaleStatement;
import org.laydown.dsl.wording.Words;

/** {@code scale closeness { A = 81, E = 27, X = -81 }}. */
final class ScaleSemantics extends StatementSemantics<ScaleStatement> {
  ScaleSemantics() {
    super(ScaleStatement.class, Pass.FIXTURES);
  }

  @Override
  public void declare(ScaleStatement statement, Declarations names) {
    names.name(Kind.SCALE, statement.getName(), statement);
  }

  @Override
  public void compile(ScaleStatement statement, Compilation site) {
    for (Symbol scale : site.declared(statement, Kind.SCALE)) {
      read(site.context(), statement).ifPresent(read -> site.matrices().addScale(scale, read));
    }
  }

  private static Optional<Scale> read(Context context, ScaleStatement statement) {
    Map<String, Rating> firsts = new HashMap<>();
    Map<String, Cell.Value> values = new LinkedHashMap<>();
    for (Rating rating : statement.getRatings()) {
      String letter = rating.getLetter().getText();
      Rating first = firsts.putIfAbsent(Scale.key(letter), rating);
      Cell cell = Cell.parse(rating.getValue().getText());
      if (first != null) {
        context
            .issues()
            .add(
                Code.DUPLICATE,
                rating,
                "This scale has "
                    + Words.name(letter)
                    + " twice, and letter case makes no difference. Remove one.")
            .related(first, "The first one");
      } else if (cell instanceof Cell.Value value) {
        values.put(letter, value);
      } else if (cell instanceof Cell.Invalid invalid) {
        context.issues().add(Code.BAD_NUMBER, rating.getValue(), invalid.message());
      }
    }
    return values.size() == statement.getRatings().size()
        ? Optional.of(new Scale(statement.getName().getText(), values))
        : Optional.empty();
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "scale",
            "A number for each letter of a rating",
            "scale ${closeness} { A = ${81}, E = ${27}, I = ${9}, O = ${3}, U = ${0}, X = ${-81} }"));
  }

  @Override
  public void outline(ScaleStatement statement, OutlineBuilder outline) {
    outline.named("Matrices", statement, statement.getName(), Category.MATRIX);
  }
}
