package org.laydown.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;
import org.laydown.report.notation.PlainText;

/** A command's surroundings. Results go out, all else goes to standard error; both in UTF-8. */
public final class Console {
  public static final String PROGRAM = "laydown";

  /** A progress line that wraps could not be written over. */
  private static final int PROGRESS_WIDTH = 72;

  private final InputStream in;
  private final Output results;
  private final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;
  private final Cancellation cancellation;
  private int shown;

  /** The flag says whether standard error is a terminal. */
  public Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean terminal,
      Cancellation cancellation) {
    this.in = in;
    this.results = new Output(out);
    this.out = new PrintStream(results, false, UTF_8);
    this.err = new PrintStream(err, true, UTF_8);
    this.terminal = terminal;
    this.cancellation = cancellation;
  }

  public InputStream in() {
    return in;
  }

  /** Standard output. It never throws. */
  public PrintStream out() {
    return out;
  }

  public boolean terminal() {
    return terminal;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  public void error(String place, String message) {
    tell(place + ": error: " + message);
  }

  public void warning(String place, String message) {
    tell(place + ": warning: " + message);
  }

  /** Writes one line to standard error. Users' text in it cannot steer the terminal. */
  public synchronized void tell(String line) {
    endProgress();
    out.flush();
    err.print(PlainText.of(line) + "\n");
  }

  /** Replaces the progress line, on a terminal. */
  public synchronized void progress(String line) {
    if (terminal) {
      String text = PlainText.of(line.substring(0, Math.min(line.length(), PROGRESS_WIDTH)));
      err.print("\r" + text + " ".repeat(Math.max(0, shown - text.length())));
      err.flush();
      shown = text.length();
    }
  }

  /** Wipes the progress line, and the ^C that the terminal may have put after it. */
  public synchronized void endProgress() {
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown + 2) + "\r");
      err.flush();
      shown = 0;
    }
  }

  /** Flushes, and makes the status a failure if the results did not arrive. */
  public int finish(int status) {
    endProgress();
    out.flush();
    Optional<String> loss = results.loss();
    if (loss.isEmpty()) {
      return status;
    }
    error(PROGRAM, "Cannot write to standard output: " + loss.get() + ". Send it elsewhere.");
    return Math.max(status, Exit.REFUSED);
  }
}
