package org.laydown.cli.command;

import java.io.IOException;
import org.laydown.cli.console.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command. Picocli fills its fields from the arguments before it runs. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n")
abstract class Action {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  /** Gives the exit status. */
  abstract int run(Console console) throws IOException;
}
