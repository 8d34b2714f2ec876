package org.laydown.dsl.compile.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laydown.dsl.compile.formulas.Aggregation;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.inventory.Attributes;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Resolver;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.Spelling;
import org.laydown.dsl.syntax.ast.Call;
import org.laydown.dsl.syntax.ast.Expression;
import org.laydown.dsl.syntax.ast.Loop;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.wording.Words;

/** Calls that run over a group: {@code min(metres(f, t) for t in toilets where t != f)}. */
final class Aggregates {
  private final Scope scope;
  private final Typer typer;

  Aggregates(Scope scope, Typer typer) {
    this.scope = scope;
    this.typer = typer;
  }

  TypedValue of(Call call) {
    Loop loop = call.getLoop();
    Optional<Aggregation> kind = kind(call.getFunction());
    Optional<Formula.Group> group = group(loop.getGroup());
    return scope.inLoop(
        loop.getVariable(),
        variable -> {
          Expression written = call.getArguments().get(0);
          Optional<Formula> filter =
              loop.getFilter() == null
                  ? Optional.of(Formula.ONE)
                  : typer.expect(Attributes.Type.TRUTH, loop.getFilter(), "\"where\"");
          if (kind.isEmpty() || call.getArguments().size() > 1) {
            call.getArguments().forEach(typer::meaning);
            return kind.isEmpty()
                ? TypedValue.FAULTY
                : scope.refuse(
                    call,
                    "Only one expression can stand before \"for\". Put the others outside, as in: min(30, min(metres(f, t) for t in toilets))");
          }
          Aggregation how = kind.get();
          Optional<Formula> body =
              typer.expect(
                  how.overNumbers() ? Attributes.Type.NUMBER : Attributes.Type.TRUTH,
                  written,
                  how.word());
          if (group.isEmpty() || filter.isEmpty() || body.isEmpty()) {
            return TypedValue.FAULTY;
          }
          Formula all =
              new Formula.Aggregate(
                  how, how.operator(), variable, group.get(), filter.get(), body.get());
          return how == Aggregation.ANY || how == Aggregation.ALL
              ? TypedValue.truth(all)
              : TypedValue.number(all);
        });
  }

  /** Refuses {@code sum(x, y)} and its like. */
  TypedValue withoutLoop(Call call) {
    String name = call.getFunction().getText();
    call.getArguments().stream()
        .filter(one -> scope.variable(one).isPresent())
        .forEach(typer::meaning);
    return scope.refuse(
        call,
        (name + " runs over a group. Write it like " + name)
            + (name.equals("sum") ? "(g.area" : "(g.area > 20")
            + " for g in facilities).");
  }

  private Optional<Aggregation> kind(Name function) {
    String name = function.getText();
    Optional<Aggregation> kind = Aggregation.named(name);
    if (kind.isEmpty()) {
      List<String> words = Arrays.stream(Aggregation.values()).map(Aggregation::word).toList();
      Optional<String> meant = Spelling.closest(name, words);
      Issues.Draft draft =
          scope
              .context()
              .issues()
              .add(
                  Code.WRONG_TYPE,
                  function,
                  Words.name(name)
                      + " cannot run over a group."
                      + meant
                          .map(word -> " Did you mean " + word + "?")
                          .orElse(" Use " + Words.or(words) + "."));
      meant.ifPresent(
          word ->
              draft.fix(new Fix.Replace(List.of(scope.context().parsed().span(function)), word)));
    }
    return kind;
  }

  private Optional<Formula.Group> group(Name name) {
    Resolver resolver = scope.context().resolver();
    String text = name.getText();
    if (resolver.has(Kind.FACILITY, text)) {
      return resolver
          .oneOrGroup(Kind.FACILITY, name)
          .map(members -> new Formula.Group(text, members.stream().map(Symbol::index).toList()));
    }
    if (text.equals(Rules.EVERY_FACILITY) && resolver.symbols().find(Kind.GROUP, text).isEmpty()) {
      return Optional.of(
          new Formula.Group(
              "the facilities",
              IntStream.range(0, scope.inventory().facilities().size()).boxed().toList()));
    }
    boolean places = resolver.has(Kind.LOCATION, text) || resolver.has(Kind.ZONE, text);
    resolver.one(
        places ? List.of(Kind.GROUP, Kind.ZONE, Kind.LOCATION) : List.of(Kind.GROUP),
        text,
        scope.context().parsed().span(name),
        List.of(Rules.EVERY_FACILITY));
    if (places) {
      String variable = ((Loop) name.eContainer()).getVariable().getText();
      scope.refuse(
          name,
          (Words.name(text)
                  + " holds places, and \"for\" runs over facilities. For those that stand there, write: ")
              + ("for "
                  + variable
                  + " in facilities where "
                  + variable
                  + " in "
                  + Words.name(text)));
    }
    return Optional.empty();
  }
}
