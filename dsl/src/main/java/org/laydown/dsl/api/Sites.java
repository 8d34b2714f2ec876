package org.laydown.dsl.api;

import java.nio.file.Path;
import org.laydown.dsl.analysis.SiteFiles;

/** Reads sites. Bad input never throws: it gives a site with diagnostics. */
public final class Sites {
  private Sites() {}

  /** Reads a .site file, or a QAPLIB instance if the name ends in .dat. */
  public static Site read(Path file) {
    return SiteFiles.read(file);
  }

  /**
   * Reads the text of a .site file.
   *
   * @param file where the text is or would be saved; table files are found relative to it
   */
  public static Site parse(String text, Path file) {
    return SiteFiles.parse(text, file);
  }
}
