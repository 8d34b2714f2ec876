package org.laydown.report.space;

import org.laydown.report.api.ReportException;
import org.laydown.report.notation.PlainText;

/** Words the errors of reading a layout. They quote the file, so they are made plain. */
public final class LayoutRefusals {
  public static final String SAME_SITE = " Is this the result of another site?";

  private LayoutRefusals() {}

  public static void require(boolean condition, String message) throws ReportException {
    if (!condition) {
      throw refusal(message);
    }
  }

  public static ReportException refusal(String message) {
    return new ReportException(PlainText.of(message));
  }
}
