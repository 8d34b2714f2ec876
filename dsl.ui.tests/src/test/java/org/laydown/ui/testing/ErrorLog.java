package org.laydown.ui.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;

/** Eclipse's error log. A test fails on any entry that it does not take. */
public final class ErrorLog {
  private ErrorLog() {}

  /** Removes and returns the entries so far; the empty text when there are none. */
  public static String take() {
    Path file = Platform.getLogFileLocation().toPath();
    try {
      if (!Files.exists(file)) {
        return "";
      }
      String log = new String(Files.readAllBytes(file), UTF_8);
      int first = log.indexOf("!ENTRY");
      if (first < 0) {
        return "";
      }
      Files.writeString(file, "");
      return log.substring(first);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
