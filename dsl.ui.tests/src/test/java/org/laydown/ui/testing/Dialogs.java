package org.laydown.ui.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.ui;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;

/** Finds dialogs and presses their buttons. */
public final class Dialogs {
  private Dialogs() {}

  /** Waits for the dialog with this title. */
  public static Shell titled(String title) {
    eventually(() -> assertThat(Workbench.popups()).extracting(Shell::getText).contains(title));
    return ui(
        () ->
            Workbench.popups().stream()
                .filter(shell -> shell.getText().equals(title))
                .findFirst()
                .orElseThrow());
  }

  /** The button whose label begins so. */
  public static Button button(Shell dialog, String label) {
    return ui(
        () -> {
          List<Button> found =
              Workbench.controls(dialog, Button.class).stream()
                  .filter(button -> button.getText().replace("&", "").startsWith(label))
                  .toList();
          assertThat(found).as(label).hasSize(1);
          return found.get(0);
        });
  }

  /** Clicks a button, once it is enabled. */
  public static void click(Shell dialog, String label) {
    Button button = button(dialog, label);
    eventually(() -> assertThat(button.isEnabled()).as(label + " is enabled").isTrue());
    Workbench.onUi(
        () -> {
          button.setSelection(true);
          button.notifyListeners(SWT.Selection, new Event());
        });
  }
}
