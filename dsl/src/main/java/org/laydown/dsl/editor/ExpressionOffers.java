package org.laydown.dsl.editor;

import java.util.List;
import java.util.stream.Stream;
import org.laydown.dsl.compile.inventory.Attributes;
import org.laydown.dsl.compile.matrices.MatrixShape;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;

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
    variables = caret.names(Literals.RULE_STATEMENT__VARIABLES);
  }

  Stream<Offer> of(Choice choice) {
    if (caret.back(1).equals(".")) {
      return attributes();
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
    return Stream.concat(values, inMatrixCall() ? names.all(Kind.FACILITY) : calls());
  }

  /** Whether what belongs here is a facility, a location or a text, which no keyword begins. */
  boolean wantsName() {
    return inMatrixCall() || comparable().findAny().isPresent();
  }

  /** Whether {@code .location} ends so many tokens before the caret. */
  private boolean isLocation(int back) {
    return caret.back(back).equals("location") && caret.back(back + 1).equals(".");
  }

  private Stream<Offer> attributes() {
    boolean ofLocation = isLocation(2);
    if (!ofLocation && caret.back(3).equals(".")) {
      return Stream.empty();
    }
    return Stream.concat(
        names.all(ofLocation ? Kind.LOCATION_ATTRIBUTE : Kind.FACILITY_ATTRIBUTE),
        (ofLocation ? Attributes.OF_LOCATION : Attributes.OF_FACILITY)
            .stream()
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
    String first = variables.get(0);
    String last = variables.get(variables.size() - 1);
    Stream<Offer> matrices =
        edited.declarations().all(Kind.MATRIX).stream()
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
                        .followedBy(function.getKey().startsWith("m") ? "(${0}, ${1})" : "(${1})"));
    return Stream.concat(matrices, functions);
  }
}
