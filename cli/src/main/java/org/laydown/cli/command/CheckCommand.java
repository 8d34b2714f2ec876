package org.laydown.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Exit;
import org.laydown.dsl.analysis.SiteFiles;
import org.laydown.dsl.compile.matrices.ReadTable;
import org.laydown.report.notation.PlainText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code laydown check}. */
@Command(
    description = {
      "Show the errors and warnings of sites, without a search.",
      "Each goes to standard error as file:line:column: error: message. Warnings alone give exit"
          + " status 0, and a site that is proved infeasible gives 1."
    })
final class CheckCommand extends Action {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = ".site or QAPLIB .dat files.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--tables",
      description = "Also print what was read from each table file, and what was left out.")
  private boolean tables;

  @Override
  int run(Console console) {
    int worst = Exit.DONE;
    for (Path file : files) {
      SiteFiles.WithTables read = SiteFiles.readWithTables(file);
      int status = CheckedSite.of(read.site(), file, null, console).status();
      if (tables) {
        printTables(file, read.tables(), console);
      }
      if (status == Exit.DONE && console.terminal()) {
        console.tell(file + ": ok");
      }
      worst = Math.max(worst, status);
    }
    return worst;
  }

  private static void print(Console console, String line) {
    console.out().print(PlainText.of(line) + "\n");
  }

  private static void printTables(Path file, List<ReadTable> read, Console console) {
    if (read.isEmpty()) {
      print(console, file + ": No table file was read.");
    }
    for (ReadTable table : read) {
      print(console, file + ": " + table.title());
      table.lines().forEach(line -> print(console, "  " + line));
    }
  }
}
