package org.laydown.dsl.input.drawings.shapes;

import java.util.Locale;

/** Working out some geometry would pass one of the {@link DrawingLimits}. */
public final class TooIntricateException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The cause is a clause, such as "its lines cross more than 100,000 times". */
  public TooIntricateException(String cause) {
    super(cause, null, false, false);
  }

  public static TooIntricateException moreThan(int limit, String things) {
    return new TooIntricateException(
        String.format(Locale.ROOT, "it has more than %,d %s", limit, things));
  }
}
