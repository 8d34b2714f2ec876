package org.laydown.dsl.editor.drafting;

import java.util.Optional;
import org.laydown.dsl.editor.edits.Replacement;

/**
 * What becomes of something drawn: a change of one statement, or none and the reason.
 *
 * @param message for the user: what was written and what to do next, or why nothing was
 */
public record Draft(Optional<Replacement> change, String message) {
  static Draft of(Replacement change, String message) {
    return new Draft(Optional.of(change), message);
  }

  static Draft refused(String reason) {
    return new Draft(Optional.empty(), reason);
  }
}
