package org.laydown.dsl.input.tables;

/** A table file cannot be used. The message names the file, the cell, the cause and what to try. */
public final class TableException extends Exception {
  private static final long serialVersionUID = 1;

  private final String place;
  private final String reason;

  TableException(String place, String reason) {
    super(place + ": " + reason);
    this.place = place;
    this.reason = reason;
  }

  @Override
  public String getMessage() {
    return place + ": " + reason;
  }
}
