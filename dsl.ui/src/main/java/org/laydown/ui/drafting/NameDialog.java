package org.laydown.ui.drafting;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.editor.drafting.Drafting;
import org.laydown.ui.widgets.Fields;

/** Asks for the name of what has been drawn, and for whatever else its statement needs. */
final class NameDialog extends InputDialog {
  private static final String USUAL_WIDTH = "4";

  private final String phase;
  private List<String> choices = List.of();
  private boolean asksWidth;
  private @Nullable Button onlyThen;
  private @Nullable Combo choice;
  private @Nullable Text widthField;
  private boolean thisPhaseOnly;
  private int chosen;
  private double width;

  /**
   * @param phase the phase to which it can be limited, or empty
   */
  NameDialog(Shell parent, String title, String proposal, String phase, IInputValidator check) {
    super(parent, title, "Name:", proposal, check);
    this.phase = phase;
  }

  NameDialog withChoices(List<String> all) {
    choices = all;
    return this;
  }

  NameDialog withWidth() {
    asksWidth = true;
    return this;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    if (!choices.isEmpty()) {
      choice = Fields.combo(area, "&Make it:", choices);
      choice.select(0);
    }
    if (asksWidth) {
      widthField = Fields.text(area, "&Width:", "");
      widthField.setText(USUAL_WIDTH);
      widthField.addListener(SWT.Modify, event -> validateInput());
    }
    if (!phase.isEmpty()) {
      onlyThen = new Button(area, SWT.CHECK);
      onlyThen.setText("&Only during " + LegacyActionTools.escapeMnemonics(phase));
    }
    return area;
  }

  @Override
  protected void validateInput() {
    super.validateInput();
    if (widthField != null && !(typedWidth(widthField) > 0)) {
      setErrorMessage("Give the width as a number above 0, such as 4.5.");
    }
  }

  private static double typedWidth(Text field) {
    String typed = field.getText().strip();
    return typed.matches("\\d{1,6}(\\.\\d+)?") ? Double.parseDouble(typed) : Double.NaN;
  }

  @Override
  protected void okPressed() {
    thisPhaseOnly = onlyThen != null && onlyThen.getSelection();
    chosen = choice == null ? 0 : choice.getSelectionIndex();
    width = widthField == null ? 0 : typedWidth(widthField);
    super.okPressed();
  }

  /** The name, unless the user cancels. */
  Optional<Drafting.Naming> ask() {
    return open() == OK
        ? Optional.of(new Drafting.Naming(getValue(), thisPhaseOnly))
        : Optional.empty();
  }

  int chosen() {
    return chosen;
  }

  double width() {
    return width;
  }
}
