package org.laydown.dsl.compile.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.Operator;
import org.laydown.dsl.compile.inventory.Attributes;
import org.laydown.dsl.input.text.Quantity;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ast.Binary;
import org.laydown.dsl.syntax.ast.BooleanLiteral;
import org.laydown.dsl.syntax.ast.Call;
import org.laydown.dsl.syntax.ast.Conditional;
import org.laydown.dsl.syntax.ast.Expression;
import org.laydown.dsl.syntax.ast.MemberAccess;
import org.laydown.dsl.syntax.ast.Membership;
import org.laydown.dsl.syntax.ast.Parenthesized;
import org.laydown.dsl.syntax.ast.Reference;
import org.laydown.dsl.syntax.ast.TextLiteral;
import org.laydown.dsl.syntax.ast.Unary;

/** Checks the types of a rule's expressions and turns them into formulas. */
final class Typer {
  private static final List<Kind> FACILITY_FIRST = List.of(Kind.FACILITY, Kind.LOCATION);
  private static final List<Kind> LOCATION_FIRST = List.of(Kind.LOCATION, Kind.FACILITY);

  private final Scope scope;
  private final Members members;
  private final Calls calls;
  private final Units units;
  private int depth;
  private int deepest;

  /** The values and operators read so far, with definitions written out. */
  private int size;

  /** The outermost expression being read. */
  private @Nullable Expression whole;

  Typer(Scope scope) {
    this.scope = scope;
    members = new Members(scope);
    calls = new Calls(scope, this);
    units = new Units(scope.context(), scope.inventory());
  }

  /** An expression that must be of one type; empty if it is at fault. */
  Optional<Formula> expect(Attributes.Type type, Expression expression, String user) {
    wantedAs(new TypedValue.Scalar(type, Formula.ONE), expression);
    TypedValue meaning = meaning(expression);
    if (meaning instanceof TypedValue.Scalar scalar && scalar.type() == type) {
      return Optional.of(scalar.formula());
    }
    if (!meaning.equals(TypedValue.FAULTY)) {
      scope.refuse(
          expression,
          (scope.quoted(expression) + " is " + meaning.words() + ", but " + user + " needs ")
              + (type.words() + ". " + advice(meaning, type, scope.context().written(expression))));
    }
    return Optional.empty();
  }

  /** Tells a parameter, whose type may still be open, what is wanted of it. */
  private void wantedAs(TypedValue example, Expression expression) {
    if (expression instanceof Parenthesized brackets) {
      wantedAs(example, brackets.getInner());
    }
    scope.variable(expression).ifPresent(variable -> variable.wantedAs(example));
  }

  /** Reads an argument of a definition, which counts towards the limits wherever it is used. */
  Variable argument(Symbol parameter, Supplier<TypedValue> reading) {
    int sizeBefore = size;
    int deepestBefore = deepest;
    deepest = depth;
    TypedValue value = reading.get();
    Variable variable = new Variable(parameter, value, size - sizeBefore, deepest - depth);
    deepest = Math.max(deepest, deepestBefore);
    return variable;
  }

  /** The body of a definition, at one of its uses. */
  TypedValue body(Expression use, Expression body) {
    return units.within(use, () -> meaning(body));
  }

  /** An argument that must be a facility or a place. */
  TypedValue facilityOrPlace(Expression expression, String user) {
    TypedValue meaning = thing(expression, FACILITY_FIRST);
    return meaning instanceof TypedValue.Scalar
        ? scope.refuse(
            expression,
            (scope.quoted(expression) + " is " + meaning.words() + ", but " + user)
                + (" needs a facility here. Pass one, such as " + scope.example() + "."))
        : meaning;
  }

  private static String advice(TypedValue found, Attributes.Type wanted, String written) {
    if (!(found instanceof TypedValue.Scalar scalar)) {
      return "Use one of its attributes, as in " + written + ".area.";
    }
    if (wanted == Attributes.Type.TRUTH) {
      return "Compare it, as in "
          + written
          + (scalar.type() == Attributes.Type.TEXT ? " == \"x\"." : " > 0.");
    }
    return scalar.type() == Attributes.Type.TRUTH
        ? "Write (if " + written + " then 1 else 0)."
        : "Texts can only be compared, with == or !=.";
  }

  /** An expression where a facility is wanted, so that a number or a text is a name. */
  TypedValue facility(Expression expression) {
    return thing(expression, List.of(Kind.FACILITY));
  }

  /** An expression where a location is wanted. A facility then means where it stands. */
  TypedValue place(Expression expression) {
    TypedValue meaning = thing(expression, scope.inventory().space().placeNames());
    return meaning instanceof TypedValue.FacilityRef who
        ? new TypedValue.PlaceOfFacility(who.facility())
        : meaning;
  }

  private TypedValue thing(Expression expression, List<Kind> kinds) {
    if (expression instanceof Parenthesized brackets) {
      return thing(brackets.getInner(), kinds);
    }
    wantedAs(new TypedValue.FacilityRef(Formula.FIRST), expression);
    if (expression instanceof Reference reference
        && (scope.variable(reference).isPresent() || isDefinition(reference))) {
      return meaning(expression);
    }
    return Scope.name(expression)
        .map(name -> scope.resolve(expression, name, kinds))
        .orElseGet(() -> meaning(expression));
  }

  /** Whether a word stands for a definition, since nothing else has that name. */
  private boolean isDefinition(Reference word) {
    Symbols symbols = scope.context().symbols();
    String name = word.getName().getText();
    return symbols.find(Kind.DEFINITION, name).isPresent()
        && scope.variable(word).isEmpty()
        && FACILITY_FIRST.stream().noneMatch(kind -> symbols.find(kind, name).isPresent());
  }

  /** An expression of any type. */
  TypedValue meaning(Expression expression) {
    Expression outermost = depth == 0 || whole == null ? expression : whole;
    whole = outermost;
    Optional<Variable> variable = scope.variable(expression);
    int reach = depth + variable.map(Variable::depth).orElse(0);
    deepest = Math.max(deepest, reach + 1);
    if (reach >= Limits.DEPTH) {
      scope.context().tooDeep(outermost);
      return TypedValue.FAULTY;
    }
    if (size > Limits.EXPRESSION) {
      scope.definitions().refuseSize(outermost);
      return TypedValue.FAULTY;
    }
    size += Math.max(1, variable.map(Variable::size).orElse(0));
    depth++;
    TypedValue meaning = units.converted(expression, dispatch(expression));
    depth--;
    return meaning;
  }

  private TypedValue dispatch(Expression expression) {
    Optional<Quantity> literal =
        scope.variable(expression).isEmpty() ? units.literal(expression) : Optional.empty();
    if (literal.isPresent()) {
      return TypedValue.number(new Formula.Constant(units.value(literal.get(), expression)));
    } else if (expression instanceof BooleanLiteral truth) {
      return TypedValue.truth(truth.isValue() ? Formula.ONE : Formula.ZERO);
    } else if (expression instanceof TextLiteral text) {
      scope.checkSpelling(text);
      int number = scope.inventory().texts().number(text.getText());
      return new TypedValue.Scalar(Attributes.Type.TEXT, new Formula.Constant(number));
    } else if (expression instanceof Parenthesized brackets) {
      return meaning(brackets.getInner());
    } else if (expression instanceof Reference reference) {
      return reference(reference);
    } else if (expression instanceof MemberAccess access) {
      return members.member(thing(access.getReceiver(), FACILITY_FIRST), access);
    } else if (expression instanceof Membership membership) {
      List<Kind> kinds = members.holdsFacilities(membership) ? FACILITY_FIRST : LOCATION_FIRST;
      return members.membership(thing(membership.getElement(), kinds), membership);
    } else if (expression instanceof Call call) {
      return calls.call(call);
    } else if (expression instanceof Conditional conditional) {
      return conditional(conditional);
    } else if (expression instanceof Unary unary) {
      return unary.getOperator().equals("not")
          ? expect(Attributes.Type.TRUTH, unary.getOperand(), "\"not\"")
              .map(operand -> TypedValue.truth(not(operand)))
              .orElse(TypedValue.FAULTY)
          : expect(Attributes.Type.NUMBER, unary.getOperand(), "\"-\"")
              .map(
                  x -> TypedValue.number(new Formula.Operation(Operator.SUBTRACT, Formula.ZERO, x)))
              .orElse(TypedValue.FAULTY);
    }
    return binary((Binary) expression);
  }

  /** The values and operators read so far, with definitions written out. */
  int size() {
    return size;
  }

  private TypedValue reference(Reference reference) {
    if (isDefinition(reference)) {
      return calls.definition(reference.getName(), reference, List.of());
    }
    String name = reference.getName().getText();
    Symbols symbols = scope.context().symbols();
    if (scope.variable(reference).isEmpty()
        && FACILITY_FIRST.stream().noneMatch(kind -> symbols.find(kind, name).isPresent())) {
      String f = scope.example();
      for (Kind kind : Kind.values()) {
        String usage =
            switch (kind) {
              case FACILITY_ATTRIBUTE -> f + "." + name;
              case LOCATION_ATTRIBUTE -> f + ".location." + name;
              case GROUP, ZONE -> f + " in " + name;
              case MATRIX -> name + "(" + f + ", ...)";
              default -> "";
            };
        Optional<Symbol> found = symbols.find(kind, name);
        if (found.isPresent() && !usage.isEmpty()) {
          scope.context().resolver().refer(found.get(), reference);
          return scope.refuse(reference, name + " is a " + kind.word() + ". Write: " + usage);
        }
      }
      if (scope.misspeltValue(reference)) {
        return TypedValue.FAULTY;
      }
    }
    return scope.resolve(reference, name, FACILITY_FIRST);
  }

  private TypedValue conditional(Conditional conditional) {
    Optional<Formula> condition =
        expect(Attributes.Type.TRUTH, conditional.getCondition(), "\"if\"");
    TypedValue yes = meaning(conditional.getWhenTrue());
    TypedValue no = meaning(conditional.getWhenFalse());
    if (condition.isEmpty() || yes.equals(TypedValue.FAULTY) || no.equals(TypedValue.FAULTY)) {
      return TypedValue.FAULTY;
    }
    if (yes instanceof TypedValue.Scalar a
        && no instanceof TypedValue.Scalar b
        && a.type() == b.type()) {
      return new TypedValue.Scalar(
          a.type(), new Formula.Choice(condition.get(), a.formula(), b.formula()));
    }
    return scope.refuse(
        conditional,
        ("\"then\" gives " + yes.words() + " and \"else\" gives " + no.words())
            + ". Let both give numbers, both texts, or both true or false.");
  }

  private TypedValue binary(Binary binary) {
    String sign = binary.getOperator();
    if (sign.equals("==") || sign.equals("!=")) {
      TypedValue equal = equality(binary);
      return sign.equals("!=") && equal instanceof TypedValue.Scalar scalar
          ? TypedValue.truth(not(scalar.formula()))
          : equal;
    }
    Attributes.Type operands =
        sign.equals("and") || sign.equals("or") ? Attributes.Type.TRUTH : Attributes.Type.NUMBER;
    Optional<Formula> left = expect(operands, binary.getLeft(), "\"" + sign + "\"");
    Optional<Formula> right = expect(operands, binary.getRight(), "\"" + sign + "\"");
    if (left.isEmpty() || right.isEmpty()) {
      return TypedValue.FAULTY;
    }
    Operator operator =
        switch (sign) {
          case "+" -> Operator.ADD;
          case "-" -> Operator.SUBTRACT;
          case "*" -> Operator.MULTIPLY;
          case "/" -> Operator.DIVIDE;
          case "<", ">" -> Operator.LESS;
          case "<=", ">=" -> Operator.AT_MOST;
          case "and" -> Operator.AND;
          default -> Operator.OR;
        };
    Formula formula =
        sign.startsWith(">")
            ? new Formula.Operation(operator, right.get(), left.get())
            : new Formula.Operation(operator, left.get(), right.get());
    return "+-*/".contains(sign) ? TypedValue.number(formula) : TypedValue.truth(formula);
  }

  /** The side that is surer of its type is read first, and says what a name on the other is. */
  private TypedValue equality(Binary binary) {
    boolean swap = sureness(binary.getRight()) > sureness(binary.getLeft());
    Expression second = swap ? binary.getLeft() : binary.getRight();
    TypedValue one = meaning(swap ? binary.getRight() : binary.getLeft());
    if (one.equals(TypedValue.FAULTY) && !(second instanceof Reference) && sureness(second) == 0) {
      return one;
    }
    if (one instanceof TypedValue.Scalar scalar
        && scalar.type() == Attributes.Type.TEXT
        && second instanceof Reference word
        && scope.variable(word).isEmpty()
        && !isDefinition(word)) {
      String text = Names.quote(word.getName().getText());
      return scope.refuse(word, "A text needs quotes. Write: " + text);
    }
    TypedValue other =
        one instanceof TypedValue.FacilityRef
            ? thing(second, FACILITY_FIRST)
            : one instanceof TypedValue.PlaceOfFacility || one instanceof TypedValue.LocationRef
                ? place(second)
                : meaning(second);
    if (one.equals(TypedValue.FAULTY) || other.equals(TypedValue.FAULTY)) {
      return TypedValue.FAULTY;
    }
    if (one instanceof TypedValue.Scalar a
        && other instanceof TypedValue.Scalar b
        && a.type() == b.type()) {
      return TypedValue.truth(new Formula.Operation(Operator.EQUAL, a.formula(), b.formula()));
    }
    return members
        .same(one, other)
        .map(TypedValue::truth)
        .orElseGet(
            () ->
                scope.refuse(
                    binary,
                    ("This compares " + (swap ? other : one).words() + " with ")
                        + ((swap ? one : other).words() + ", which are never equal. ")
                        + (one instanceof TypedValue.FacilityRef
                                && !(other instanceof TypedValue.Scalar)
                            ? "For where a facility stands, write " + scope.example() + ".location."
                            : "Compare like with like.")));
  }

  private int sureness(Expression expression) {
    if (Scope.name(expression).isEmpty() || scope.variable(expression).isPresent()) {
      return 2;
    }
    return expression instanceof Reference ? 1 : 0;
  }

  private static Formula not(Formula operand) {
    return new Formula.Operation(Operator.NOT, operand, Formula.ZERO);
  }
}
