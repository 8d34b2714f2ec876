package org.laydown.dsl.statements;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.Durations;
import org.laydown.dsl.input.text.Excerpt;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.Spelling;
import org.laydown.dsl.syntax.ast.Numeral;
import org.laydown.dsl.syntax.ast.Setting;
import org.laydown.dsl.syntax.ast.Value;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/** What a site's {@code solver} block sets, checked as the solver would check it. */
public final class SolverSettings {
  /** What a block can set besides the algorithm's parameters. */
  public static final List<String> NAMES =
      List.of(
          "algorithm",
          "time",
          "iterations",
          "target",
          "seed",
          "threads",
          "alternatives",
          "estimate",
          "start");

  private static final List<String> ESTIMATES = List.of("low", "mid", "high");

  private final Context context;
  private Settings settings = Settings.DEFAULTS;
  private Estimate estimate = Estimate.MID;
  private boolean algorithmKnown = true;

  private SolverSettings(Context context) {
    this.context = context;
  }

  /** Reads the block. A setting that is at fault is reported and left out. */
  static SolverSettings read(Context context, List<Setting> written) {
    SolverSettings block = new SolverSettings(context);
    Map<String, Setting> byName = new LinkedHashMap<>();
    for (Setting setting : written) {
      String name = setting.getName().getText();
      Setting earlier = byName.putIfAbsent(name, setting);
      if (earlier != null) {
        context
            .issues()
            .add(Code.DUPLICATE, setting, Words.name(name) + " is set twice. Remove one.")
            .related(earlier, "The first one");
      }
    }
    // The parameters are the algorithm's, wherever in the block it is named.
    Optional.ofNullable(byName.remove("algorithm")).ifPresent(block::algorithm);
    byName.values().forEach(block::set);
    return block;
  }

  Settings settings() {
    return settings;
  }

  Estimate estimate() {
    return estimate;
  }

  private void algorithm(Setting setting) {
    Settings chosen = settings.withAlgorithm(setting.getValue().getText());
    try {
      Solver.check(chosen);
      settings = chosen;
    } catch (IllegalArgumentException e) {
      algorithmKnown = false;
      List<String> names = Solver.algorithms().stream().map(Algorithm::name).toList();
      unknown(setting.getValue(), "algorithm", chosen.algorithm(), names, Names::quote);
    }
  }

  private void set(Setting setting) {
    String name = setting.getName().getText();
    Value value = setting.getValue();
    try {
      switch (name) {
        case "time" -> settings = settings.withTime(Durations.parse(value.getText()));
        case "iterations" -> settings = settings.withIterations(whole(name, value, Long.SIZE));
        case "target" -> settings = settings.withTarget(number(name, value));
        case "seed" -> settings = settings.withSeed(whole(name, value, Long.SIZE));
        case "threads" -> settings = settings.withThreads((int) whole(name, value, Integer.SIZE));
        case "alternatives" ->
            settings = settings.withAlternatives((int) whole(name, value, Integer.SIZE));
        case "estimate" -> estimate(value);
        case "start" -> start(value);
        default -> parameter(setting, name);
      }
    } catch (IllegalArgumentException e) {
      context.issues().add(Code.BAD_SETTING, value, String.valueOf(e.getMessage()));
    }
  }

  private void estimate(Value value) {
    int index = ESTIMATES.indexOf(value.getText());
    if (index < 0) {
      unknown(value, "estimate", value.getText(), ESTIMATES, Names::write);
    } else {
      estimate = Estimate.values()[index];
    }
  }

  private void start(Value value) {
    Optional<Symbol> layout = context.symbols().find(Kind.LAYOUT, value.getText());
    List<String> names =
        context.symbols().everywhere(Kind.LAYOUT).stream().map(Symbol::name).toList();
    if (layout.isPresent()) {
      context.resolver().refer(layout.get(), value);
      settings = settings.withStart(value.getText());
    } else if (names.isEmpty()) {
      throw new IllegalArgumentException(
          "The site names no layout to start from. Add one, as in: layout \"Option B\" { Office at 1 }");
    } else {
      unknown(value, "layout", value.getText(), names, Names::quote);
    }
  }

  private void parameter(Setting setting, String name) {
    if (!algorithmKnown) {
      return;
    }
    List<Parameter> parameters =
        Solver.algorithms().stream()
            .filter(algorithm -> algorithm.name().equals(settings.algorithm()))
            .flatMap(algorithm -> algorithm.parameters().stream())
            .toList();
    for (Parameter parameter : parameters) {
      if (parameter.name().equals(name)) {
        settings = settings.withParameter(name, parameter.check(number(name, setting.getValue())));
        return;
      }
    }
    List<String> names = new ArrayList<>(NAMES);
    parameters.forEach(parameter -> names.add(parameter.name()));
    unknown(
        setting.getName(),
        "setting of " + settings.algorithm() + " called",
        name,
        names,
        Names::write);
  }

  private void unknown(
      EObject where,
      String what,
      String written,
      List<String> choices,
      Function<String, String> write) {
    Optional<String> meant = Spelling.closest(written, choices);
    Issues.Draft draft =
        context
            .issues()
            .add(
                Code.BAD_SETTING,
                where,
                ("There is no " + what + " " + Excerpt.quoted(written) + ".")
                    + meant.map(Spelling::didYouMean).orElse("")
                    + (" Choose one of: " + String.join(", ", choices) + "."));
    meant.ifPresent(
        name ->
            draft.fix(new Fix.Replace(List.of(context.parsed().span(where)), write.apply(name))));
  }

  private static double number(String name, Value value) {
    Cell cell = value instanceof Numeral ? Cell.parse(value.getText()) : Cell.EMPTY;
    if (cell instanceof Cell.Value number) {
      return number.mid();
    }
    throw new IllegalArgumentException(
        cell instanceof Cell.Invalid invalid
            ? invalid.message()
            : refusal(name, value, "a number."));
  }

  private static long whole(String name, Value value, int bits) {
    try {
      BigDecimal exact = new BigDecimal(Words.shortened(value.getText()));
      return bits == Integer.SIZE ? exact.intValueExact() : exact.longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw new IllegalArgumentException(
          refusal(
              name,
              value,
              "a whole number of at most " + (bits == Integer.SIZE ? 9 : 18) + " digits."),
          e);
    }
  }

  private static String refusal(String name, Value value, String wanted) {
    return name + " cannot be " + Excerpt.quoted(value.getText()) + ". Give " + wanted;
  }
}
