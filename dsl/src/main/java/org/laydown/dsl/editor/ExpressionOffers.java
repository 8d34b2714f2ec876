package org.laydown.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laydown.dsl.compile.formulas.Aggregation;
import org.laydown.dsl.compile.inventory.Attributes;
import org.laydown.dsl.compile.matrices.MatrixShape;
import org.laydown.dsl.compile.rules.MoveRules;
import org.laydown.dsl.compile.rules.Rules;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.DefineStatement;
import org.laydown.dsl.syntax.ast.Name;

/** The variables, attributes, matrices and functions that can stand at a place in an expression. */
final class ExpressionOffers {
  private final EditedText edited;
  private final Caret caret;
  private final NameOffers names;
  private final List<String> variables;

  ExpressionOffers(EditedText edited, Caret caret) {
    this.edited = edited;
    this.caret = caret;
    names = new NameOffers(edited, caret);
    variables = VisibleVariables.at(edited, caret);
  }

  Stream<Offer> of(Choice choice) {
    if (caret.back(1).equals(".")) {
      return attributes();
    }
    if (choice.isIn(Literals.LOOP__VARIABLE)) {
      return Stream.empty();
    }
    if (choice.isIn(Literals.LOOP__GROUP)) {
      return Stream.concat(
          names.groups(Kind.FACILITY),
          Stream.of(
              Offer.of(
                  Rules.EVERY_FACILITY,
                  "Every facility on the site",
                  Category.GROUP,
                  Rules.EVERY_FACILITY)));
    }
    if (Literals.MEMBERSHIP__SET.equals(choice.steps().get(1).feature())) {
      Stream<Offer> places = Stream.concat(names.groups(Kind.LOCATION), names.all(Kind.ZONE));
      return isLocation(2) ? places : Stream.concat(names.groups(Kind.FACILITY), places);
    }
    Stream<Offer> values =
        variables.stream().map(name -> Offer.of(name, "variable", Category.VARIABLE, name));
    List<Offer> alike = comparable().toList();
    if (!alike.isEmpty()) {
      return Stream.concat(
          variables.contains(caret.back(2)) ? values : Stream.empty(), alike.stream());
    }
    if (inMatrixCall() || called().equals("angle")) {
      return Stream.concat(values, names.all(Kind.FACILITY));
    }
    boolean mayName =
        variables.isEmpty() || edited.declarations().find(Kind.DEFINITION, called()).isPresent();
    return Stream.of(values, calls(), mayName ? names.all(Kind.FACILITY) : Stream.<Offer>empty())
        .flatMap(offers -> offers);
  }

  /** Whether a "for" can follow here, which it can only in an aggregate. */
  boolean mayLoop() {
    return Aggregation.named(called()).isPresent();
  }

  /** The word before the innermost bracket that is open; empty if there is none. */
  private String called() {
    int depth = 0;
    for (int back = 1; back < caret.statement().size(); back++) {
      depth += caret.back(back).equals(")") ? 1 : caret.back(back).equals("(") ? -1 : 0;
      if (depth < 0) {
        return caret.back(back + 1);
      }
    }
    return "";
  }

  /** Whether what belongs here is a facility, a location or a text, which no keyword begins. */
  boolean wantsName() {
    return inMatrixCall() || called().equals("angle") || comparable().findAny().isPresent();
  }

  /** Whether {@code .location} or {@code .from} ends so many tokens before the caret. */
  private boolean isLocation(int back) {
    return (caret.back(back).equals("location")
            || (caret.back(back).equals(MoveRules.FROM) && onMoves()))
        && caret.back(back + 1).equals(".");
  }

  private boolean onMoves() {
    return IntStream.range(
            caret.before().tokens().size() - caret.statement().size(),
            caret.before().tokens().size())
        .mapToObj(caret.before()::choice)
        .anyMatch(choice -> choice != null && choice.isIn(Literals.RULE_STATEMENT__MOVE));
  }

  private Stream<Offer> attributes() {
    boolean ofLocation = isLocation(2);
    if (!ofLocation && caret.back(3).equals(".")) {
      return Stream.empty();
    }
    List<String> builtIn =
        new ArrayList<>(ofLocation ? Attributes.OF_LOCATION : Attributes.OF_FACILITY);
    if (!ofLocation
        && onMoves()
        && caret.names(Literals.RULE_STATEMENT__VARIABLES).contains(caret.back(2))) {
      builtIn.add(MoveRules.FROM);
    }
    return Stream.concat(
        names.all(ofLocation ? Kind.LOCATION_ATTRIBUTE : Kind.FACILITY_ATTRIBUTE),
        builtIn.stream()
            .map(
                name ->
                    Offer.of(
                        name,
                        Vocabulary.BUILT_IN.getOrDefault(name, ""),
                        Category.ATTRIBUTE,
                        name)));
  }

  /** What the left side of a comparison could be equal to. */
  private Stream<Offer> comparable() {
    if (!caret.back(1).equals("==") && !caret.back(1).equals("!=")) {
      return Stream.empty();
    } else if (isLocation(2)) {
      return names.all(Kind.LOCATION);
    } else if (caret.back(3).equals(".")) {
      return names.texts(
          isLocation(4) ? Kind.LOCATION_ATTRIBUTE : Kind.FACILITY_ATTRIBUTE, caret.back(2));
    }
    return variables.contains(caret.back(2)) ? names.all(Kind.FACILITY) : Stream.empty();
  }

  private boolean inMatrixCall() {
    int open = caret.back(1).equals(",") ? (isLocation(2) ? 5 : 3) : 1;
    return caret.back(open).equals("(")
        && edited.declarations().find(Kind.MATRIX, caret.back(open + 1)).isPresent();
  }

  private Stream<Offer> calls() {
    String first = variables.isEmpty() ? "a" : variables.get(0);
    String last = variables.isEmpty() ? "b" : variables.get(variables.size() - 1);
    Stream<Offer> matrices =
        edited.declarations().all(Kind.MATRIX).stream()
            .filter(names::isInScope)
            .map(
                matrix -> {
                  String second =
                      MatrixShape.of(matrix).filter(shape -> shape != MatrixShape.SETUP).isPresent()
                          ? last
                          : first;
                  return names.offer(matrix).followedBy("(${" + first + "}, ${" + second + "})");
                });
    Stream<Offer> functions =
        Vocabulary.FUNCTIONS.entrySet().stream()
            .map(
                function ->
                    Offer.of(
                            function.getKey(),
                            function.getValue(),
                            Category.FUNCTION,
                            function.getKey())
                        .followedBy(arguments(function.getKey(), first, last)));
    return Stream.of(matrices, definitions(), functions).flatMap(offers -> offers);
  }

  private String arguments(String function, String first, String last) {
    String member =
        Stream.of("g", "h", "k")
            .filter(name -> !variables.contains(name))
            .findFirst()
            .orElse("each");
    String loop = " for " + member + " in ${" + Rules.EVERY_FACILITY + "})";
    return switch (function) {
      case "min", "max" -> "(${0}, ${1})";
      case "pow" -> "(${1}, ${2})";
      case "angle" -> "(${" + first + "}, ${pivot}, ${" + last + "})";
      case "sum" -> "(${" + member + ".area}" + loop;
      case "count", "any", "all" -> "(${" + member + ".moved}" + loop;
      default -> "(${1})";
    };
  }

  /** Within a definition, only the earlier ones. */
  private Stream<Offer> definitions() {
    Token head = caret.statement().get(0);
    return edited.declarations().all(Kind.DEFINITION).stream()
        .filter(one -> !head.is("define") || one.declaration().offset() < head.offset())
        .map(
            one -> {
              List<Name> parameters = ((DefineStatement) one.statement()).getParameters();
              return parameters.isEmpty()
                  ? names.offer(one)
                  : names
                      .offer(one)
                      .followedBy(
                          parameters.stream()
                              .map(name -> "${" + name.getText() + "}")
                              .collect(Collectors.joining(", ", "(", ")")));
            });
  }
}
