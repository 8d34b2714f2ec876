package org.laydown.dsl.compile.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.DefineStatement;
import org.laydown.dsl.syntax.ast.Expression;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.wording.Words;

/**
 * The expressions that {@code define} names. Each is checked once by itself, which tells what its
 * parameters are, and is then written out wherever it is used.
 */
final class Definitions {
  private final Context context;
  private final Map<Symbol, List<Variable>> parameters = new LinkedHashMap<>();
  private final Map<Name, Symbol> variables = new HashMap<>();
  private boolean tooLarge;

  Definitions(Context context) {
    this.context = context;
  }

  /** Checks a definition in a scope without variables. They must come in the order of the text. */
  void check(DefineStatement statement, Scope scope) {
    List<Variable> open = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Name name : statement.getParameters()) {
      open.add(Variable.open(variable(name)));
      if (!names.add(name.getText())) {
        context
            .issues()
            .add(
                Code.DUPLICATE_NAME,
                name,
                "Two parameters are called " + name.getText() + ". Give each its own name.");
      }
    }
    String name = statement.getName().getText();
    context
        .symbols()
        .find(Kind.MATRIX, name)
        .ifPresent(
            matrix ->
                context
                    .issues()
                    .add(
                        Code.DUPLICATE_NAME,
                        statement.getName(),
                        ("There is already a matrix named "
                                + Words.name(name)
                                + " (line "
                                + context.line(matrix.statement()))
                            + "). Rename one of the two.")
                    .related(matrix.declaration(), "The matrix"));
    scope.allowMoves();
    scope.inPlaceOfOwn(open, () -> new Typer(scope).meaning(statement.getBody()));
    context
        .symbols()
        .declaredBy(statement, Kind.DEFINITION)
        .forEach(own -> parameters.put(own, open));
  }

  /** The symbol of a variable, which is declared once however often its expression is read. */
  Symbol variable(Name name) {
    return variables.computeIfAbsent(
        name,
        absent ->
            context
                .resolver()
                .variable(name, EcoreUtil2.getContainerOfType(name, Statement.class)));
  }

  /** What a use of a definition comes to. */
  TypedValue use(
      Symbol definition, Expression use, List<Expression> arguments, Typer typer, Scope scope) {
    List<Variable> wanted = parameters.get(definition);
    String name = Words.name(definition.name());
    if (wanted == null) {
      context
          .issues()
          .add(
              Code.BAD_RULE,
              use,
              EcoreUtil.isAncestor(definition.statement(), use)
                  ? name
                      + " cannot use itself. To run over a group, use min, max, sum, count, any or all."
                  : (name + " is defined later, on line " + context.line(definition.statement()))
                      + ", and a definition can use only earlier ones. Move it up.");
      return TypedValue.FAULTY;
    }
    if (arguments.size() != wanted.size()) {
      arguments.stream().filter(one -> scope.variable(one).isPresent()).forEach(typer::meaning);
      String form =
          wanted.stream().map(one -> one.symbol().name()).collect(Collectors.joining(", "));
      return scope.refuse(
          use,
          (name
                  + " takes "
                  + Words.count(wanted.size(), "argument", "arguments")
                  + ", not "
                  + arguments.size())
              + (". Write it like " + name + (wanted.isEmpty() ? "." : "(" + form + ").")));
    }
    List<Variable> given = new ArrayList<>();
    for (int i = 0; i < wanted.size(); i++) {
      Variable parameter = wanted.get(i);
      Expression argument = arguments.get(i);
      given.add(
          typer.argument(
              parameter.symbol(), () -> argument(name, parameter.value(), argument, typer)));
    }
    Expression body = ((DefineStatement) definition.statement()).getBody();
    return tooLarge ? TypedValue.FAULTY : scope.inPlaceOfOwn(given, () -> typer.body(use, body));
  }

  private static TypedValue argument(
      String name, TypedValue wanted, Expression argument, Typer typer) {
    if (wanted instanceof TypedValue.Scalar scalar) {
      return typer
          .expect(scalar.type(), argument, name)
          .<TypedValue>map(formula -> new TypedValue.Scalar(scalar.type(), formula))
          .orElse(TypedValue.FAULTY);
    }
    return wanted instanceof TypedValue.FacilityRef
        ? typer.facilityOrPlace(argument, name)
        : typer.meaning(argument);
  }

  /** Refuses an expression that its definitions make too large, and writes no more of them out. */
  void refuseSize(Expression expression) {
    if (!tooLarge) {
      context
          .issues()
          .add(
              Code.LIMIT,
              expression,
              ("With its definitions written out, this expression is past the limit of "
                      + Words.grouped(Limits.EXPRESSION))
                  + " values and operators. Let each definition use the others less often.");
    }
    tooLarge = true;
  }

  /** Warns of each definition that nothing uses. */
  void checkUse() {
    for (Symbol definition : parameters.keySet()) {
      if (definition.references().isEmpty()) {
        String name = Words.name(definition.name());
        context
            .issues()
            .add(
                Code.UNUSED_DEFINITION,
                definition.declaration(),
                "Nothing uses the definition " + name + ". Use it in a rule, or remove it.")
            .fix(
                new Fix.RemoveStatement(
                    context.parsed().span(definition.statement()), "define " + name));
      }
    }
  }
}
