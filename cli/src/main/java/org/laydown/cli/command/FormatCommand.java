package org.laydown.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Exit;
import org.laydown.cli.console.Refusal;
import org.laydown.dsl.editor.format.Formatter;
import org.laydown.dsl.input.qaplib.Instance;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.TextFile;
import org.laydown.report.api.ReportException;
import org.laydown.report.file.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code laydown format}. */
@Command(
    description = {
      "Tidy .site files in place, and align their tables.",
      "Comments, the encoding and the kind of line end stay. A file with a syntax error is left as"
          + " it is."
    })
final class FormatCommand extends Action {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = ".site files.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--check",
      order = 1,
      description = "Change nothing; name the files that would change, and then exit with 2.")
  private boolean check;

  @Override
  int run(Console console) {
    int worst = Exit.DONE;
    for (Path file : files) {
      try {
        format(file, console);
      } catch (Refusal e) {
        worst = e.show(console);
      } catch (BadFileException e) {
        worst = new Refusal(e).show(console);
      } catch (ReportException e) {
        worst = new Refusal(String.valueOf(e.getMessage())).show(console);
      }
    }
    return worst;
  }

  private void format(Path file, Console console) throws BadFileException, ReportException {
    if (Instance.named(file)) {
      throw new BadFileException(
          file, "Only .site files are formatted. \"laydown import\" makes one of this file.");
    }
    TextFile source = TextFile.read(file);
    Optional<String> formatted = Formatter.format(source.text());
    if (formatted.isEmpty()) {
      CheckedSite.read(file, null, console);
      throw new BadFileException(file, "It was not formatted. Mend its syntax first.");
    }
    if (formatted.get().equals(source.text())) {
      return;
    }
    if (check) {
      throw new BadFileException(file, "It is not formatted. Run \"laydown format\" on it.");
    }
    byte[] bytes = source.encode(formatted.get());
    if (!TextFile.decode(bytes, file).text().equals(formatted.get())) {
      throw new BadFileException(
          file, "Its code page cannot hold the formatted text. Save it as UTF-8 first.");
    }
    source.warning().ifPresent(warning -> console.warning(file.toString(), warning));
    WholeFile.write(file, out -> out.write(bytes));
  }
}
