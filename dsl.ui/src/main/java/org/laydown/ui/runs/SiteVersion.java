package org.laydown.ui.runs;

import java.nio.file.Path;
import java.util.Locale;
import org.laydown.solver.api.Problem;
import org.laydown.ui.space.SiteSpace;
import org.laydown.ui.storage.SiteInputs;

/** A site as it was read at one moment: its text and tables, and the problem that they gave. */
public record SiteVersion(SiteInputs inputs, Problem problem) {
  public Path file() {
    return inputs.file();
  }

  public String text() {
    return inputs.text();
  }

  public SiteSpace space() {
    return SiteSpace.of(problem);
  }

  /** The file's name without its folder. */
  public String fileName() {
    return String.valueOf(file().getFileName());
  }

  /** Whether it is in the site language, and so can be written to. A QAPLIB instance is not. */
  public boolean writable() {
    return !fileName().toLowerCase(Locale.ROOT).endsWith(".dat");
  }
}
