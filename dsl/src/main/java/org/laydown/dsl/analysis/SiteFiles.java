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

  public static Site read(Path file) {
    try {
      if (Instance.named(file)) {
        return of(Instance.read(file));
      }
      TextFile text = TextFile.read(file);
      return Analysis.of(text, file).site();
    } catch (BadFileException e) {
      return refused(e);
    }
  }

  public static Site parse(String text, Path file) {
    try {
      return Instance.named(file) ? of(Instance.parse(text, file)) : Analysis.of(text, file).site();
    } catch (BadFileException e) {
      return refused(e);
    }
  }

  /** What a site reads from table files; nothing if the site itself cannot be read. */
  public static List<ReadTable> tables(Path file) {
    try {
      return Instance.named(file) ? List.of() : Analysis.of(TextFile.read(file), file).tables();
    } catch (BadFileException e) {
      return List.of();
    }
  }

  private static Site of(Instance instance) {
    return new ReadSite(List.of(), Optional.of(instance.problem()), Settings.DEFAULTS, List.of());
  }

  private static Site refused(BadFileException fault) {
    return ReadSite.refused(
        Code.UNREADABLE_FILE, fault.getMessage(), new Source(fault.line(), fault.column(), 0, 0));
  }
}
