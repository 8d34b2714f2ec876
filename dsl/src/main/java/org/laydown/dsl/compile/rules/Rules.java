package org.laydown.dsl.compile.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.laydown.dsl.compile.formulas.Closures;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.matrices.Matrices;
import org.laydown.dsl.compile.proofs.Domains;
import org.laydown.dsl.compile.terms.Changes;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.compile.terms.Current;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.DefineStatement;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.RuleStatement;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;

/** Compiles the hard and soft rules of a site. */
public final class Rules {
  /** What a rule can call besides matrices. */
  public static final List<String> FUNCTIONS =
      List.of(
          "min", "max", "abs", "sqrt", "pow", "ln", "log10", "angle", "sum", "count", "any", "all");

  /** The group that an aggregate can run over without its being declared. */
  public static final String EVERY_FACILITY = "facilities";

  /** A rule at one estimate or at all three. */
  private record Compiled(List<Expanded> bounds, boolean lacksCurrent, boolean misspelt) {}

  private final Context context;
  private final Inventory inventory;
  private final Matrices matrices;
  private final Map<Integer, Placement> fixed;
  private final Current current;
  private final PlacementValues readings;
  private final Definitions definitions;
  private final List<Compiled> compiled = new ArrayList<>();
  private final MoveRules moves;
  private boolean asksMoved;

  public Rules(
      Context context,
      Inventory inventory,
      Matrices matrices,
      Map<Integer, Placement> fixed,
      Current current,
      Changes changes) {
    moves = new MoveRules(context, inventory, changes);
    this.context = context;
    this.inventory = inventory;
    this.matrices = matrices;
    this.fixed = fixed;
    this.current = current;
    readings = new PlacementValues(inventory, current.placements());
    definitions = new Definitions(context);
  }

  /** Checks a definition. They come in the order of the text, and before the rules. */
  public void define(DefineStatement statement) {
    definitions.check(
        statement,
        new Scope(context, inventory, matrices, readings, definitions, List.of(), Estimate.MID));
    matrices.takeWalked(); // A definition measures nothing until a rule uses it.
  }

  /** The pairs between which a rule measures a walk that its term does not show as a link. */
  public Set<List<Integer>> hiddenWalks() {
    Set<List<Integer>> pairs = new LinkedHashSet<>();
    compiled.forEach(
        rule -> rule.bounds.get(0).addHiddenWalks(inventory.facilities().size(), pairs));
    return pairs;
  }

  /** Reports each rule that has no value at a placement that can occur. */
  public void checkFaults(Domains domains) {
    for (Compiled rule : compiled) {
      RuleFaults.check(context, inventory, domains, rule.bounds);
    }
  }

  /** The rules on moves, which give no term of the phase's own problem. */
  public MoveRules moves() {
    return moves;
  }

  /** Whether any rule asks if a facility has moved. */
  public boolean asksMoved() {
    return asksMoved;
  }

  /** Warns of each rule that gives 0 wherever the facilities stand, and of unused definitions. */
  public void checkMatches() {
    definitions.checkUse();
    for (Compiled rule : compiled) {
      if (!rule.misspelt
          && rule.bounds.stream().allMatch(bound -> NeverMatches.holds(inventory, bound))) {
        Rule first = rule.bounds.get(0).rule();
        context
            .issues()
            .add(
                Code.NEVER_MATCHES,
                first.statement().getName(),
                first.cited()
                    + " can never match"
                    + (rule.lacksCurrent
                        ? ": without a \"current\" layout, nothing has moved. Add one."
                        : first.statement().getAmount() == null
                            ? ". Check its condition, or remove it."
                            : ", or always gives 0. Check its condition and amount, or remove it."));
      }
    }
  }

  /** The rule's term, unless it is at fault. */
  public Optional<CompiledTerm> compile(RuleStatement statement) {
    List<Symbol> variables = new ArrayList<>();
    for (Name name : statement.getVariables()) {
      variables.add(context.resolver().variable(name, statement));
    }
    if (variables.size() == 2 && variables.get(0).name().equals(variables.get(1).name())) {
      context
          .issues()
          .add(
              Code.DUPLICATE_NAME,
              statement.getVariables().get(1),
              "Both facilities of the pair are called "
                  + (variables.get(0).name() + ". Give each its own name: pair a, b"));
      return Optional.empty();
    }
    Function<Estimate, Scope> scopes =
        estimate ->
            new Scope(context, inventory, matrices, readings, definitions, variables, estimate);
    Scope scope = scopes.apply(Estimate.MID);
    Optional<Rule> middle = Rule.of(statement, scope);
    if (!checkVerb(statement)
        || middle.isEmpty()
        || !context.parsed().errors().isEmpty()
        || !context.resolver().applies()) {
      return Optional.empty();
    }
    Expander expander = new Expander(context, inventory, readings, fixed);
    if (statement.isMove()) {
      if (!expander.withinLimits(middle.get())) {
        return Optional.empty();
      }
      asksMoved |= scope.asksMoved();
      moves.add(
          scope.uncertain()
              ? Arrays.stream(Estimate.values())
                  .map(at -> Rule.of(statement, scopes.apply(at)).orElseThrow())
                  .toList()
              : List.of(middle.get()),
          scope.asksMoved());
      return Optional.empty();
    }
    List<Expanded> bounds = new ArrayList<>();
    for (Estimate estimate :
        scope.uncertain() ? List.of(Estimate.values()) : List.of(Estimate.MID)) {
      Optional<Expanded> bound =
          (estimate == Estimate.MID ? middle : Rule.of(statement, scopes.apply(estimate)))
              .flatMap(expander::expand);
      if (bound.isEmpty()) {
        return Optional.empty();
      }
      bounds.add(bound.get());
    }
    asksMoved |= scope.asksMoved();
    compiled.add(new Compiled(bounds, scope.asksMoved() && !current.given(), scope.misspelt()));
    return Optional.of(
        new CompiledTerm(
            CompiledTerm.Sort.RULE,
            bounds.stream().map(this::term).toList(),
            bounds.stream().map(Expanded::written).toList(),
            null));
  }

  private boolean checkVerb(RuleStatement statement) {
    if (statement.isHard() ? !statement.isReward() : statement.getAmount() != null) {
      return true;
    }
    refuse(
        Code.BAD_RULE,
        statement,
        statement.isHard()
            ? "A hard rule says what must not happen, so it cannot reward. Make it soft."
            : "A soft rule needs an amount. End it in \"penalize 10\" or \"reward 10\".");
    return false;
  }

  private void refuse(Code code, RuleStatement statement, String message) {
    context.issues().add(code, statement.getName(), message);
  }

  private Term term(Expanded expanded) {
    Rule rule = expanded.rule();
    String name = rule.statement().getName().getText();
    Source source = context.parsed().source(rule.statement());
    if (expanded.written() instanceof JointCost joint) {
      return new Term.Unary(name, rule.hard(), source, joint);
    }
    List<Product> products = new ArrayList<>();
    boolean pairwise = false;
    for (Bundle bundle : expanded.bundles()) {
      if (!bundle.idle()) {
        products.add(new Product(bundle.links(), Closures.total(bundle.formula(), rule.hard())));
        // One facility's parts are added up in its cost, which must not hide that they cancel.
        pairwise |=
            bundle.pairwise()
                || (!rule.hard()
                    && (rule.overPairs() || rule.overMany())
                    && bundle.mayBeNegative());
      }
    }
    return pairwise
        ? new Term.Pairwise(name, rule.hard(), source, products, rule.distance())
        : new Term.Unary(name, rule.hard(), source, new FacilityCosts(products));
  }
}
