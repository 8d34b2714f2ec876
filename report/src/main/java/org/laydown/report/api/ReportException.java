package org.laydown.report.api;

import java.io.IOException;

/** A report cannot be written, or a layout read. The message is for users: cause and remedy. */
public final class ReportException extends IOException {
  private static final long serialVersionUID = 1;

  /** A refusal with this message. */
  public ReportException(String message) {
    super(message);
  }

  /** A failure with this message, and the fault behind it. */
  public ReportException(String message, Throwable cause) {
    super(message, cause);
  }
}
