package org.laydown.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Exit;
import org.laydown.cli.console.Refusal;
import org.laydown.dsl.importing.Import;
import org.laydown.dsl.input.qaplib.Instance;
import org.laydown.dsl.input.tables.TableException;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.report.file.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code laydown import}. */
@Command(
    customSynopsis = {
      "laydown import [OPTIONS] INSTANCE.dat",
      "       laydown import [OPTIONS] FLOWS DISTANCES"
    },
    description = {
      "Write a site from a QAPLIB file, or from flow and distance tables.",
      "A table is a CSV, TSV or XLSX file: a chart, a bare block, or from/to/value rows."
    })
final class ImportCommand extends Action {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A QAPLIB .dat, or the table of flows between facilities.")
  private Path first = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "DISTANCES",
      description = "The table of distances between locations.")
  private @Nullable Path distances;

  @Option(
      names = "--flows-sheet",
      order = 1,
      paramLabel = "NAME",
      description = "The worksheet of the flows.")
  private @Nullable String flowsSheet;

  @Option(
      names = "--distances-sheet",
      order = 2,
      paramLabel = "NAME",
      description = "The worksheet of the distances.")
  private @Nullable String distancesSheet;

  @Option(
      names = "--out",
      order = 3,
      paramLabel = "FILE",
      description = "Write this new file instead of standard output.")
  private @Nullable Path out;

  @Override
  int run(Console console) throws IOException {
    if (out != null) {
      WholeFile.check(out);
      if (Files.isRegularFile(out)) {
        throw new Refusal(out + " exists already. Choose another name, or delete it first.");
      }
    }
    Import site = read();
    site.warnings().forEach(warning -> console.warning(Console.PROGRAM, warning));
    site.notes().forEach(note -> console.tell(Console.PROGRAM + ": note: " + note));
    byte[] bytes = site.text().getBytes(UTF_8);
    if (out == null) {
      console.out().write(bytes);
    } else {
      WholeFile.write(out, stream -> stream.write(bytes));
    }
    return Exit.DONE;
  }

  private Import read() {
    try {
      if (distances != null) {
        return Import.tables(first, flowsSheet, distances, distancesSheet);
      }
      if (Instance.named(first) && flowsSheet == null && distancesSheet == null) {
        return Import.instance(first);
      }
      throw new Refusal(
          "One table is not a site. Name the flows and then the distances, as in \"laydown import"
              + " flows.csv distances.csv\", or one QAPLIB .dat file.");
    } catch (BadFileException e) {
      throw new Refusal(e);
    } catch (TableException e) {
      throw new Refusal(e.getMessage());
    }
  }
}
