package org.laydown.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Exit;
import org.laydown.cli.console.Refusal;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;
import picocli.CommandLine.Parameters;

/** {@code laydown algorithms}. */
@Command(description = "List the algorithms and their parameters.")
final class AlgorithmsCommand extends Action {
  private static final int WIDTH = 100;

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "List only this algorithm.")
  private @Nullable String name;

  @Override
  int run(Console console) {
    List<Algorithm> algorithms = Refusal.unless(this::chosen);
    int names =
        algorithms.stream()
            .flatMap(algorithm -> algorithm.parameters().stream())
            .mapToInt(parameter -> setting(parameter).length())
            .reduce(12, Math::max);
    names = Math.min(names + 2, WIDTH / 2);
    TextTable table =
        TextTable.forColumns(
            Help.defaultColorScheme(Help.Ansi.OFF),
            new Column(names, 0, Column.Overflow.SPAN),
            new Column(WIDTH - names, 0, Column.Overflow.WRAP));
    table.indentWrappedLines = 0;
    for (Algorithm algorithm : algorithms) {
      table.addRowValues(algorithm.name(), algorithm.description());
      for (Parameter parameter : algorithm.parameters()) {
        table.addRowValues(setting(parameter), parameter.description() + " " + range(parameter));
      }
      table.addEmptyRow();
    }
    console.out().print(table.toString().replace("\r", "").stripTrailing() + "\n");
    return Exit.DONE;
  }

  private List<Algorithm> chosen() {
    if (name != null) {
      Solver.check(Settings.DEFAULTS.withAlgorithm(name));
    }
    return Solver.algorithms().stream().filter(a -> name == null || a.name().equals(name)).toList();
  }

  private static String setting(Parameter parameter) {
    return "  " + parameter.name() + "=" + Numbers.exact(parameter.standard());
  }

  private static String range(Parameter parameter) {
    return ("(" + (parameter.whole() ? "whole, " : "") + Numbers.exact(parameter.least()))
        + (" to " + Numbers.exact(parameter.most()) + ")");
  }
}
