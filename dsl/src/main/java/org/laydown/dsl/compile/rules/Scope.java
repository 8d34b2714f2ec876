package org.laydown.dsl.compile.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.formulas.Evaluation;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.PlacementValue;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.matrices.Matrices;
import org.laydown.dsl.compile.matrices.SiteMatrix;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.Spelling;
import org.laydown.dsl.syntax.ast.Expression;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.NumberLiteral;
import org.laydown.dsl.syntax.ast.Reference;
import org.laydown.dsl.syntax.ast.RuleStatement;
import org.laydown.dsl.syntax.ast.TextLiteral;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Term;

/** What one rule's expressions can name, and what they have been seen to use. */
final class Scope {
  private final Context context;
  private final Inventory inventory;
  private final Matrices matrices;
  private final PlacementValues readings;
  private final Definitions definitions;
  private final Estimate estimate;
  private final Map<PlacementValue, String> units = new HashMap<>();
  private final Set<PlacementValue> walks = new HashSet<>();

  /** The variables in sight, the innermost last. */
  private List<Variable> variables = List.of();

  private int loops;
  private boolean overMany;
  private boolean onMoves;
  private boolean uncertain;
  private boolean asksMoved;
  private boolean misspelt;
  private Term.@Nullable Distance distance;
  private @Nullable Function<Evaluation, String> detail;

  Scope(
      Context context,
      Inventory inventory,
      Matrices matrices,
      PlacementValues readings,
      Definitions definitions,
      List<Symbol> own,
      Estimate estimate) {
    this.context = context;
    this.inventory = inventory;
    this.matrices = matrices;
    this.readings = readings;
    this.definitions = definitions;
    onMoves =
        context.statements(RuleStatement.class).stream()
            .anyMatch(
                rule ->
                    rule.isMove() && own.stream().anyMatch(one -> one.statement().equals(rule)));
    variables =
        IntStream.range(0, own.size())
            .mapToObj(i -> Variable.ofFacility(own.get(i), i == 0 ? Formula.FIRST : Formula.SECOND))
            .toList();
    this.estimate = estimate;
  }

  Context context() {
    return context;
  }

  Inventory inventory() {
    return inventory;
  }

  PlacementValues readings() {
    return readings;
  }

  Estimate estimate() {
    return estimate;
  }

  Definitions definitions() {
    return definitions;
  }

  /** Reads a definition's body, which sees its parameters and no other variables. */
  <T> T inPlaceOfOwn(List<Variable> parameters, Supplier<T> reading) {
    List<Variable> own = variables;
    variables = parameters;
    T read = reading.get();
    variables = own;
    return read;
  }

  /** Reads the inside of an aggregate, given the number that its variable has in formulas. */
  <T> T inLoop(Name variable, IntFunction<T> reading) {
    int number = Formula.FIRST_LOOP - loops++;
    overMany = true;
    List<Variable> inside = new ArrayList<>(variables);
    inside.add(Variable.ofFacility(definitions.variable(variable), number));
    return inPlaceOfOwn(inside, () -> reading.apply(number));
  }

  /** The name that a word, a number or a text may be. */
  static Optional<String> name(Expression expression) {
    if (expression instanceof Reference reference) {
      return Optional.of(reference.getName().getText());
    }
    if (expression instanceof TextLiteral text) {
      return Optional.of(text.getText());
    }
    return expression instanceof NumberLiteral number && number.getUnit() == null
        ? Optional.of(number.getText())
        : Optional.empty();
  }

  /** The variable that an expression is, if it is one. */
  Optional<Variable> variable(Expression expression) {
    return expression instanceof Reference reference
        ? variables.stream()
            .filter(v -> v.symbol().name().equals(reference.getName().getText()))
            .reduce((outer, inner) -> inner)
        : Optional.empty();
  }

  /** A name as a variable, or else as the first of these kinds that has it. */
  TypedValue resolve(Expression expression, String name, List<Kind> kinds) {
    Optional<Variable> variable = variable(expression);
    if (variable.isPresent()) {
      context.resolver().refer(variable.get().symbol(), expression);
      return variable.get().value();
    }
    List<String> others =
        new ArrayList<>(variables.stream().map(one -> one.symbol().name()).toList());
    others.addAll(context.symbols().names(Kind.DEFINITION));
    return context
        .resolver()
        .one(kinds, name, context.parsed().span(expression), others)
        .<TypedValue>map(
            found ->
                found.kind() == Kind.FACILITY
                    ? new TypedValue.FacilityRef(found.index())
                    : new TypedValue.LocationRef(found.index()))
        .orElse(TypedValue.FAULTY);
  }

  /** Reports an unknown word that is closer to true, false or an attribute than to any name. */
  boolean misspeltValue(Reference word) {
    String name = word.getName().getText();
    Map<String, String> values = new LinkedHashMap<>();
    List.of("true", "false").forEach(truth -> values.put(truth, truth));
    for (Kind kind : List.of(Kind.FACILITY_ATTRIBUTE, Kind.LOCATION_ATTRIBUTE)) {
      String owner =
          Names.write(example()) + (kind == Kind.LOCATION_ATTRIBUTE ? ".location." : ".");
      for (Symbol attribute : context.symbols().all(kind)) {
        values.putIfAbsent(attribute.name(), owner + Names.write(attribute.name()));
      }
    }
    Optional<String> closest = Spelling.closest(name, values.keySet());
    if (closest.isEmpty() || context.parsed().isUnread(name)) {
      return false;
    }
    List<String> rivals =
        Stream.of(
                variables.stream().map(Variable::symbol).toList(),
                context.symbols().all(Kind.DEFINITION),
                context.symbols().all(Kind.FACILITY),
                context.symbols().all(Kind.LOCATION))
            .flatMap(List::stream)
            .map(Symbol::name)
            .collect(Collectors.toCollection(ArrayList::new));
    rivals.add(closest.get());
    if (!Spelling.closest(name, rivals).equals(closest)) {
      return false;
    }
    String meant = values.getOrDefault(closest.get(), name);
    Span span = context.parsed().span(word);
    context
        .issues()
        .add(
            Code.UNKNOWN_NAME,
            span,
            "Nothing is named " + Words.name(name) + ". Did you mean " + meant + "?")
        .fix(new Fix.Replace(List.of(span), meant));
    return true;
  }

  /** Warns of a text that no attribute has, when one has nearly that. */
  void checkSpelling(TextLiteral text) {
    Optional<String> meant = inventory.texts().meant(text.getText());
    if (meant.isPresent()) {
      misspelt = true;
      Span span = context.parsed().span(text);
      context
          .issues()
          .add(
              Code.MISSPELT_TEXT,
              span,
              "No attribute has the text " + quoted(text) + "." + Spelling.didYouMean(meant.get()))
          .fix(new Fix.Replace(List.of(span), Names.quote(meant.get())));
    }
  }

  boolean misspelt() {
    return misspelt;
  }

  /** The first variable's name, for examples in messages. */
  String example() {
    return variables.stream()
        .filter(one -> one.value() instanceof TypedValue.FacilityRef)
        .map(one -> one.symbol().name())
        .findFirst()
        .orElse("f");
  }

  Optional<SiteMatrix> matrix(Symbol symbol) {
    Optional<SiteMatrix> matrix = matrices.use(symbol);
    uncertain |= matrix.isPresent() && matrix.get().uncertain();
    return matrix;
  }

  /** Notes a distance between two facilities, by which a match can be explained. */
  void measured(SiteMatrix matrix, int from, int to) {
    PlacementValue reading = readings.distance(matrix, estimate);
    units.put(reading, matrix.unit());
    if (matrix.walks()) {
      walks.add(reading);
    }
    if (distance == null) {
      distance = new Term.Distance(matrix.cost(estimate), matrix.unit());
    }
    if (detail == null && Math.min(from, to) == Formula.FIRST && Math.max(from, to) >= 0) {
      PairCost measure = matrix.cost(estimate);
      String name = inventory.facilities().get(Math.max(from, to)).name();
      String rest = (matrix.unit().isEmpty() ? "" : " " + matrix.unit()) + " from " + name;
      detail = match -> Words.rounded(measure.between(match.place(from), match.place(to))) + rest;
    }
  }

  /** Tells how far a facility is from the first one that the rule names and measures to. */
  Function<Evaluation, String> detail() {
    return detail == null ? match -> "" : detail;
  }

  /** Whether the rule is on moves, so that {@link Formula#SECOND} is where its facility stood. */
  boolean onMoves() {
    return onMoves;
  }

  /** Lets a definition that is read by itself say all that any rule could. */
  void allowMoves() {
    onMoves = true;
  }

  /** The readings that are distances between two facilities, each with its unit. */
  Map<PlacementValue, String> units() {
    return units;
  }

  /** Those of them that are walks. */
  Set<PlacementValue> walks() {
    return walks;
  }

  /** Notes an angle, which takes three facilities. */
  void measuredAngle() {
    overMany = true;
  }

  /** Whether an aggregate or an angle has been read. */
  boolean overMany() {
    return overMany;
  }

  void askedMoved() {
    asksMoved = true;
  }

  Term.@Nullable Distance distance() {
    return distance;
  }

  boolean uncertain() {
    return uncertain;
  }

  boolean asksMoved() {
    return asksMoved;
  }

  /** Reports a type error. */
  TypedValue refuse(EObject where, String message) {
    context.issues().add(Code.WRONG_TYPE, where, message);
    return TypedValue.FAULTY;
  }

  /** An expression in quotes, for messages. */
  String quoted(EObject part) {
    String written = context.written(part);
    return part instanceof TextLiteral ? written : "\"" + written + "\"";
  }
}
