package org.laydown.cli.console;

import java.util.ServiceConfigurationError;
import org.laydown.report.api.ReportException;

/** Turns whatever was thrown into one line and an exit status. */
public final class Faults {
  private static final int DEEPEST = 20;

  private Faults() {}

  public static int show(Throwable thrown, Console console) {
    Throwable root = thrown;
    for (int depth = 0; depth < DEEPEST; depth++) {
      if (root instanceof Refusal refusal) {
        return refusal.show(console);
      }
      if (root instanceof ReportException) {
        return new Refusal(String.valueOf(root.getMessage())).show(console);
      }
      if (root instanceof OutOfMemoryError) {
        return outOfMemory().show(console);
      }
      if (root instanceof ServiceConfigurationError) {
        return new Refusal(
                "An added algorithm cannot be loaded ("
                    + root.getMessage()
                    + "). Check LAYDOWN_CLASSPATH, and that the class and its constructor are public.")
            .show(console);
      }
      if (root.getCause() == null) {
        break;
      }
      root = root.getCause();
    }
    console.error(
        Console.PROGRAM,
        "Laydown itself failed: "
            + root
            + origin(root)
            + ". Please report this line, with the command and its files.");
    return Exit.FAULT;
  }

  private static Refusal outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new Refusal(
        ("Java's heap of "
                + megabytes
                + " MB is too small for this. Allow more with JAVA_OPTS=-Xmx")
            + ((megabytes / 512 + 1) + "g, or use fewer --threads or a smaller site."));
  }

  /** The innermost place outside the JDK. */
  private static String origin(Throwable fault) {
    for (StackTraceElement frame : fault.getStackTrace()) {
      if (frame.getModuleName() == null) {
        return " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
      }
    }
    return "";
  }
}
