package org.laydown.dsl.input.drawings;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A drawing lacks the layer or the outline that was asked for. The message is for the user. */
public final class LayerException extends Exception {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final @Nullable String suggestion;

  LayerException(String reason) {
    this(reason, null);
  }

  LayerException(String reason, @Nullable String suggestion) {
    super(reason);
    this.reason = reason;
    this.suggestion = suggestion;
  }

  @Override
  public String getMessage() {
    return reason;
  }

  /** The name of the layer that was probably meant. */
  public Optional<String> suggestion() {
    return Optional.ofNullable(suggestion);
  }
}
