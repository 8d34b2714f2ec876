package org.laydown.ui.runs;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Source;
import org.laydown.ui.plugin.Laydown;

/**
 * A message above the plan. It stays until it is closed or the next search starts.
 *
 * @param source the place in {@code file} that it is about, if known
 * @param written a file that it offers to open
 */
public record Notice(Kind kind, String text, Path file, Source source, @Nullable Path written) {
  public Notice(Kind kind, String text, Path file, Source source) {
    this(kind, text, file, source, null);
  }

  /** The severity. */
  public enum Kind {
    ERROR,
    WARNING,
    INFORMATION
  }

  /** A failure that has no place in the text. */
  public static Notice error(String text, Path file) {
    return new Notice(Kind.ERROR, text, file, Source.NONE);
  }

  /**
   * Makes a notice of what the solver or a reader threw. An {@link IllegalArgumentException} is a
   * refusal that is already worded for users; anything else but a full heap is our fault, and is
   * logged.
   */
  public static Notice of(Throwable thrown, Path file) {
    if (thrown instanceof IllegalArgumentException && thrown.getMessage() != null) {
      return error(thrown.getMessage(), file);
    }
    if (thrown instanceof OutOfMemoryError) {
      return error(
          file.getFileName()
              + " needs more memory than Eclipse has. Use fewer threads, or raise -Xmx in eclipse.ini.",
          file);
    }
    Laydown.log("Working on " + file + " failed.", thrown);
    return error(
        "Laydown failed on "
            + file.getFileName()
            + ": "
            + thrown
            + ". Eclipse's error log has the details.",
        file);
  }
}
