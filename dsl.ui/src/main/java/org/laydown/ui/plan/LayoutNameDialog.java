package org.laydown.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Asks what to call a layout. Its button says so if that would replace one. */
final class LayoutNameDialog extends InputDialog {
  private final List<String> taken;

  private LayoutNameDialog(Shell parent, List<String> taken) {
    super(
        parent,
        "Save Layout As",
        "Write this layout into the site under the name:",
        unused(taken),
        name -> name.isBlank() ? "Give the layout a name." : null);
    this.taken = taken;
  }

  /** Empty if the user cancels. */
  static Optional<String> ask(Shell parent, List<String> taken) {
    LayoutNameDialog dialog = new LayoutNameDialog(parent, taken);
    return dialog.open() == OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  private static String unused(List<String> taken) {
    return IntStream.rangeClosed(1, taken.size() + 1)
        .mapToObj(number -> "Option " + number)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    validateInput();
  }

  @Override
  protected void validateInput() {
    super.validateInput();
    if (getOkButton() != null) {
      getOkButton().setText(taken.contains(getText().getText().strip()) ? "&Replace" : "&Save");
    }
  }
}
