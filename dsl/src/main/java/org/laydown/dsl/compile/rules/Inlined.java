package org.laydown.dsl.compile.rules;

import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.syntax.ast.Call;
import org.laydown.dsl.syntax.ast.DefineStatement;
import org.laydown.dsl.syntax.ast.Expression;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.Reference;

/**
 * An expression in the tree that results from writing definitions out.
 *
 * @param use if it stands in a definition, the use of that which is being written out
 */
record Inlined(Expression expression, @Nullable Inlined use) {
  /** Another expression of the same text. */
  Inlined beside(Expression other) {
    return new Inlined(other, use);
  }

  /** What it stands for: the body of the definition that it uses, or a parameter's argument. */
  Optional<Inlined> replacement(Symbols symbols) {
    Optional<DefineStatement> definition = definition(symbols);
    if (definition.isPresent()) {
      return Optional.of(new Inlined(definition.get().getBody(), this));
    }
    int parameter = parameter(expression);
    return parameter >= 0
            && use != null
            && use.expression instanceof Call call
            && parameter < call.getArguments().size()
        ? Optional.of(use.beside(call.getArguments().get(parameter)))
        : Optional.empty();
  }

  /** The expression around it. Around an argument is the first use of its parameter. */
  Optional<Inlined> outer(Symbols symbols) {
    if (!(expression.eContainer() instanceof Expression container)) {
      return Optional.ofNullable(use);
    }
    Inlined outer = beside(container);
    Optional<DefineStatement> definition = outer.definition(symbols);
    if (definition.isEmpty()) {
      return Optional.of(outer);
    }
    int parameter = ((Call) container).getArguments().indexOf(expression);
    return EcoreUtil2.getAllContentsOfType(definition.get(), Reference.class).stream()
        .filter(word -> parameter(word) == parameter)
        .findFirst()
        .map(word -> new Inlined(word, outer));
  }

  /**
   * The definition that it uses, if it may: one that is declared before the one that it stands in.
   */
  private Optional<DefineStatement> definition(Symbols symbols) {
    Name name =
        expression instanceof Call call && call.getLoop() == null
            ? call.getFunction()
            : expression instanceof Reference word && parameter(word) < 0 ? word.getName() : null;
    DefineStatement within = EcoreUtil2.getContainerOfType(expression, DefineStatement.class);
    int end =
        within == null
            ? Integer.MAX_VALUE
            : symbols.declaredBy(within, Kind.DEFINITION).stream()
                .mapToInt(Symbol::index)
                .findFirst()
                .orElse(0);
    return Optional.ofNullable(name)
        .flatMap(one -> symbols.find(Kind.DEFINITION, one.getText()))
        .filter(symbol -> !symbol.absent() && symbol.index() < end)
        .map(symbol -> (DefineStatement) symbol.statement());
  }

  /** Which parameter of the definition around it an expression is, or -1. */
  private static int parameter(Expression expression) {
    DefineStatement within = EcoreUtil2.getContainerOfType(expression, DefineStatement.class);
    return within != null && expression instanceof Reference word
        ? within.getParameters().stream()
            .map(Name::getText)
            .toList()
            .indexOf(word.getName().getText())
        : -1;
  }
}
