package org.laydown.dsl.editor;

import java.util.List;
import org.laydown.dsl.editor.edits.Replacement;

/** The answer to a request for a new name. */
public sealed interface Rename {
  /**
   * The name can be changed.
   *
   * @param edits in the order of the text
   * @param warnings what the user still has to do, such as changing a table file
   */
  record Done(List<Replacement> edits, List<String> warnings) implements Rename {}

  /** It cannot, and the message says why and what to try. */
  record Refused(String message) implements Rename {}
}
