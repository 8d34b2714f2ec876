package org.laydown.cli.console;

import java.util.function.Supplier;
import org.laydown.dsl.input.text.BadFileException;

/** Ends a command with {@link Exit#REFUSED} and a message. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String place;
  private final String reason;

  /** A refusal that concerns no one file. */
  public Refusal(String reason) {
    this(Console.PROGRAM, reason);
  }

  public Refusal(String place, String reason) {
    super(reason);
    this.place = place;
    this.reason = reason;
  }

  public Refusal(BadFileException fault) {
    this(fault.place(), fault.getMessage());
  }

  /** Calls the solver's API, whose {@link IllegalArgumentException}s are worded for users. */
  public static <T> T unless(Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException e) {
      if (e.getClass() != IllegalArgumentException.class || e.getMessage() == null) {
        throw e;
      }
      throw new Refusal(e.getMessage());
    }
  }

  /** Shows the message, and gives the exit status. */
  public int show(Console console) {
    console.error(place, reason);
    return Exit.REFUSED;
  }
}
