package org.laydown.dsl.input.tables;

import java.util.List;

/** A table file cannot be used. The message names the file, the cell, the cause and what to try. */
public final class TableException extends Exception {
  private static final long serialVersionUID = 1;

  private final String place;
  private final String reason;
  private transient List<TableOptions> offers = List.of();

  TableException(String place, String reason) {
    super(place + ": " + reason);
    this.place = place;
    this.reason = reason;
  }

  /** Other ways to read the file, of which one may be what was meant. */
  public List<TableOptions> offers() {
    return offers;
  }

  TableException offering(List<TableOptions> others) {
    offers = List.copyOf(others);
    return this;
  }

  /** The same fault, with one more sentence. */
  TableException followedBy(String sentence) {
    return new TableException(place, reason + " " + sentence);
  }

  @Override
  public String getMessage() {
    return place + ": " + reason;
  }
}
