package org.laydown.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Exit;
import org.laydown.cli.console.Faults;
import org.laydown.cli.console.Refusal;
import org.laydown.report.api.Report;
import org.laydown.report.api.ReportException;

/** The files of {@code --out}. */
final class OutputPaths {
  interface Writer {
    void write(Path file) throws ReportException;
  }

  private OutputPaths() {}

  /** Writes each file that can be written, and gives the exit status. */
  static int writeEach(List<Path> files, Writer writer, Console console) {
    console.out().flush();
    int status = Exit.DONE;
    for (Path file : files) {
      try {
        writer.write(file);
      } catch (ReportException e) {
        status = Faults.show(e, console);
      }
    }
    return status;
  }

  /** Refuses a bad path before any time is spent on what should go there. */
  static void check(Path output, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
        throw new Refusal(
            "--out " + output + " would overwrite a file that is read. Choose another name.");
      }
    }
    Report.checkOutput(output);
  }
}
