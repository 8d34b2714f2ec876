package org.laydown.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Exit;
import org.laydown.cli.console.Refusal;
import org.laydown.dsl.importing.Import;
import org.laydown.dsl.importing.SiteImport;
import org.laydown.dsl.importing.survey.DrawingImport;
import org.laydown.dsl.importing.workbook.EmptyWorkbook;
import org.laydown.dsl.importing.workbook.WorkbookImport;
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
      "laydown import [OPTIONS] WORKBOOK.xlsx",
      "       laydown import [OPTIONS] DRAWING",
      "       laydown import [OPTIONS] INSTANCE.dat",
      "       laydown import [OPTIONS] FLOWS DISTANCES",
      "       laydown import --empty WORKBOOK.xlsx"
    },
    description = {
      "Write a site from a workbook, a drawing, a QAPLIB file, or two tables.",
      "A workbook's tables are listed with what each is taken for.",
      "A drawing is a DXF or GeoJSON file. Its layers are listed with what they hold.",
      "A table is a CSV, TSV or XLSX file: a chart, a bare block, or from/to/value rows."
    })
final class ImportCommand extends Action {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description =
          "A workbook, a drawing, a QAPLIB .dat, or the table of flows between facilities.")
  private Path first = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "DISTANCES",
      description = "The table of distances between locations.")
  private @Nullable Path distances;

  @Option(
      names = "--boundary",
      order = 0,
      paramLabel = "LAYER",
      description = "The drawing's layer that has the plot. Default: a guess.")
  private @Nullable String boundary;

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

  @Option(
      names = "--empty",
      order = 4,
      description = "Write FILE as a new workbook to fill in, and no site.")
  private boolean empty;

  @Override
  int run(Console console) throws IOException {
    if (empty) {
      return writeEmpty(console);
    }
    if (out != null) {
      checkNew(out);
    }
    Import site =
        isDrawing() ? readDrawing(console) : isWorkbook() ? readWorkbook(console) : read();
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

  private static void checkNew(Path file) throws IOException {
    WholeFile.check(file);
    if (Files.isRegularFile(file)) {
      throw new Refusal(file + " exists already. Choose another name, or delete it first.");
    }
  }

  private int writeEmpty(Console console) throws IOException {
    if (!first.toString().matches("(?is).*\\.xlsx")
        || out != null
        || distances != null
        || boundary != null
        || flowsSheet != null
        || distancesSheet != null) {
      throw new Refusal(
          "--empty takes only the name of a new workbook, as in \"laydown import --empty plan.xlsx\".");
    }
    checkNew(first);
    WholeFile.write(first, stream -> stream.write(EmptyWorkbook.bytes()));
    console.tell(
        Console.PROGRAM
            + ": note: Fill in "
            + first
            + " as its first sheet says, and then import it.");
    return Exit.DONE;
  }

  private boolean isWorkbook() {
    return WorkbookImport.named(first.toString())
        && distances == null
        && boundary == null
        && flowsSheet == null
        && distancesSheet == null;
  }

  private Import readWorkbook(Console console) throws IOException {
    try {
      WorkbookImport workbook = WorkbookImport.read(first);
      return referring(workbook, PartList.of(workbook), console);
    } catch (BadFileException e) {
      throw new Refusal(e);
    }
  }

  /** One file is taken for a drawing unless its name says otherwise. Its content has to agree. */
  private boolean isDrawing() {
    return DrawingImport.named(first.toString())
        || (distances == null
            && !Instance.named(first)
            && !first.toString().matches("(?is).*\\.(csv|tsv|txt|xls[xm]?|ods)"));
  }

  private Import readDrawing(Console console) throws IOException {
    if (distances != null || flowsSheet != null || distancesSheet != null) {
      throw new Refusal(
          "A drawing is imported alone, without tables or sheets, as in \"laydown import"
              + " survey.dxf --out survey.site\".");
    }
    try {
      DrawingImport drawing = DrawingImport.read(first, boundary);
      return referring(drawing, PartList.of(drawing), console);
    } catch (BadFileException e) {
      throw new Refusal(e);
    }
  }

  /** Lists the file's parts on the way: on standard output, unless the site goes there. */
  private Import referring(SiteImport found, List<String> parts, Console console)
      throws IOException {
    // What exists by now is a device or a pipe, and has no folder that the site would be in.
    Path site = out == null || Files.exists(out) ? null : out.toAbsolutePath();
    for (String line : parts) {
      if (site == null) {
        console.tell(line);
      } else {
        console.out().write((line + "\n").getBytes(UTF_8));
      }
    }
    String title = String.valueOf(first.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
    Path folder = site == null ? Path.of("") : site.resolveSibling("");
    return new Import(found.text(title, folder), found.warnings(), found.notes());
  }

  private Import read() {
    if (boundary != null) {
      throw new Refusal(
          "--boundary names a layer of a drawing. Name a DXF or GeoJSON file, or leave it out.");
    }
    try {
      if (distances != null) {
        return Import.tables(first, flowsSheet, distances, distancesSheet);
      }
      if (Instance.named(first) && flowsSheet == null && distancesSheet == null) {
        return Import.instance(first);
      }
      throw new Refusal(
          "One table is not a site. Name the flows and then the distances, as in \"laydown import"
              + " flows.csv distances.csv\", or one workbook, drawing or QAPLIB .dat file.");
    } catch (BadFileException e) {
      throw new Refusal(e);
    } catch (TableException e) {
      throw new Refusal(e.getMessage());
    }
  }
}
