package org.laydown.cli.console;

/** The user's wish to end a search early. */
@FunctionalInterface
public interface Cancellation {
  /** Says that a search begins: from now on, Ctrl-C asks for its result. */
  default void listen() {}

  boolean requested();
}
