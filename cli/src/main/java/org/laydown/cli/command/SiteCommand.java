package org.laydown.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.laydown.cli.console.Console;
import org.laydown.solver.api.Estimate;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that works on one site. */
abstract class SiteCommand extends Action {
  @Parameters(index = "0", paramLabel = "FILE", description = "A .site file, or a QAPLIB .dat.")
  private Path file = Path.of("");

  @Option(
      names = "--estimate",
      order = 8,
      paramLabel = "low|mid|high",
      description = "The bound of uncertain cells to use (default: mid).")
  private @Nullable Estimate estimate;

  /** Reads the site and shows its diagnostics. */
  final CheckedSite site(Console console) {
    return CheckedSite.read(file, estimate, console);
  }
}
