package org.laydown.ui.editor;

import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.ui.plugin.Laydown;

/** The labels and icons that the outline and the proposals share. */
final class ListLabels {
  private ListLabels() {}

  static StyledString label(String label, String detail) {
    StyledString text = new StyledString(label);
    return detail.isEmpty() ? text : text.append("  " + detail, StyledString.QUALIFIER_STYLER);
  }

  static Image image(Category category) {
    return Laydown.image(
        switch (category) {
          case FACILITY -> "editor/facility";
          case LOCATION -> "editor/location";
          case GROUP -> "editor/group";
          case MATRIX -> "editor/matrix";
          case TERM, FUNCTION -> "editor/term";
          case CONSTRAINT -> "editor/constraint";
          case TEMPLATE -> "editor/template";
          case ATTRIBUTE, VARIABLE -> "editor/attribute";
          case KEYWORD, COMMENT, TEXT, NUMBER, NAME -> "editor/word";
        });
  }
}
