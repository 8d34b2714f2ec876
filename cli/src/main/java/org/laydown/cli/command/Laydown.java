package org.laydown.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Exit;
import org.laydown.cli.console.Faults;
import org.laydown.cli.console.Refusal;
import org.laydown.dsl.syntax.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command that the arguments name, and runs it. */
@Command(
    name = Console.PROGRAM,
    description = "Plans the layout of a construction site or a workshop.",
    synopsisSubcommandLabel = "COMMAND",
    optionListHeading = "%n",
    commandListHeading = "%nCommands:%n",
    footer = {
      "",
      "\"laydown COMMAND --help\" lists a command's options.",
      "Exit status: 0 done; 1 no layout meets the hard constraints; 2 bad file or",
      "usage; 3 a fault of Laydown's own."
    })
public final class Laydown extends Action {
  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "check",
          "score",
          "compare",
          "estimates",
          "import",
          "format",
          "algorithms",
          "lsp",
          "ide");

  @Option(
      names = {"-V", "--version"},
      description = "Show the version.")
  private boolean version;

  private Laydown() {}

  /** Runs a command line and gives its exit status. It never throws. */
  public static int run(Console console, String... arguments) {
    int status;
    try {
      status = dispatch(console, List.of(arguments));
    } catch (IOException | RuntimeException | Error fault) {
      status = Faults.show(fault, console);
    }
    return console.finish(status);
  }

  /** Only the command that runs is handed to picocli, which takes a while to inspect each. */
  private static int dispatch(Console console, List<String> arguments) throws IOException {
    boolean named = !arguments.isEmpty() && !arguments.get(0).startsWith("-");
    if (named && arguments.get(0).equals("help")) {
      return dispatch(
          console, arguments.size() > 1 ? List.of(arguments.get(1), "--help") : List.of("--help"));
    }
    Action action = named ? command(arguments.get(0)) : new Laydown();
    String name = named ? Console.PROGRAM + " " + arguments.get(0) : Console.PROGRAM;
    CommandLine line = Arguments.parser(action).setCommandName(name);
    try {
      line.parseArgs(arguments.subList(named ? 1 : 0, arguments.size()).toArray(new String[0]));
    } catch (ParameterException e) {
      throw misuse(e, name);
    }
    if (action instanceof Laydown top && !top.version) {
      COMMANDS.forEach(command -> line.addSubcommand(command, Arguments.parser(command(command))));
      if (!line.isUsageHelpRequested()) {
        line.getUsageMessage(CommandLine.Help.Ansi.OFF).lines().forEach(console::tell);
        return Exit.REFUSED;
      }
    }
    if (line.isUsageHelpRequested()) {
      PrintWriter out = new PrintWriter(new OutputStreamWriter(console.out(), UTF_8));
      line.usage(out, CommandLine.Help.Ansi.OFF);
      return Exit.DONE;
    }
    return action.run(console);
  }

  private static Action command(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "check" -> new CheckCommand();
      case "score" -> new ScoreCommand();
      case "compare" -> new CompareCommand();
      case "estimates" -> new EstimatesCommand();
      case "import" -> new ImportCommand();
      case "format" -> new FormatCommand();
      case "algorithms" -> new AlgorithmsCommand();
      case "lsp" -> new LspCommand();
      case "ide" -> new IdeCommand();
      default -> throw unknown(name);
    };
  }

  private static Refusal unknown(String name) {
    String advice =
        name.contains(".")
            ? " To solve that file, write \"laydown solve " + name + "\"."
            : Spelling.didYouMean(name, COMMANDS) + " Choose " + Spelling.oneOf(COMMANDS) + ".";
    return new Refusal("There is no command \"" + name + "\"." + advice);
  }

  private static Refusal misuse(ParameterException fault, String command) {
    String message = fault.getMessage() + ".";
    if (fault.getCause() instanceof CommandLine.TypeConversionException
        && fault.getArgSpec() instanceof CommandLine.Model.OptionSpec option) {
      return new Refusal(option.longestName() + ": " + fault.getCause().getMessage());
    }
    if (fault instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      var options = fault.getCommandLine().getCommandSpec().optionsMap().keySet();
      message =
          unmatched.isUnknownOption()
              ? "There is no option " + word + "." + Spelling.didYouMean(word, options)
              : "\"" + word + "\" is one argument too many.";
    }
    return new Refusal(message + " See \"" + command + " --help\".");
  }

  @Override
  int run(Console console) throws IOException {
    Properties build = new Properties();
    try (InputStream in = Laydown.class.getResourceAsStream("version.properties")) {
      build.load(Objects.requireNonNull(in));
    }
    console.out().print(Console.PROGRAM + " " + build.getProperty("version") + "\n");
    return Exit.DONE;
  }
}
