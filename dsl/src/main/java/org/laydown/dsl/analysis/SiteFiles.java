package org.laydown.dsl.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.compile.matrices.ReadTable;
import org.laydown.dsl.input.qaplib.Instance;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.TextFile;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Source;

/**
 * From a file or a text to a site. A QAPLIB file never reaches the parser, so Xtext stays unloaded.
 */
public final class SiteFiles {
  private SiteFiles() {}

  /** A site, and what it read from table files. */
  public record WithTables(Site site, List<ReadTable> tables) {}

  public static Site read(Path file) {
    return readWithTables(file).site();
  }

  public static WithTables readWithTables(Path file) {
    try {
      if (Instance.named(file)) {
        return new WithTables(of(Instance.read(file)), List.of());
      }
      Analysis analysis = Analysis.of(TextFile.read(file), file);
      return new WithTables(analysis.site(), analysis.tables());
    } catch (BadFileException e) {
      return new WithTables(refused(e), List.of());
    }
  }

  public static Site parse(String text, Path file) {
    try {
      return Instance.named(file) ? of(Instance.parse(text, file)) : Analysis.of(text, file).site();
    } catch (BadFileException e) {
      return refused(e);
    }
  }

  private static Site of(Instance instance) {
    return new ReadSite(
        List.of(), Optional.of(instance.problem()), Settings.DEFAULTS, List.of(), Optional.empty());
  }

  private static Site refused(BadFileException fault) {
    return ReadSite.refused(
        Code.UNREADABLE_FILE, fault.getMessage(), new Source(fault.line(), fault.column(), 0, 0));
  }
}
