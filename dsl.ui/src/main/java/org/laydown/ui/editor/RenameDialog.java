package org.laydown.ui.editor;

import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.editor.Rename;
import org.laydown.dsl.editor.SiteDocument;
import org.laydown.solver.api.Source;
import org.laydown.ui.plugin.Background;

/** Asks for a new name. Trying one means checking the whole site, so that is done by a job. */
final class RenameDialog extends InputDialog {
  private static final long PAUSE_MILLISECONDS = 100;

  private final SiteDocument text;
  private final int offset;
  private final Display display = Display.getCurrent();
  private final Background job = new Background("Trying the new name", monitor -> tryName());
  private volatile String typed = "";

  /** The edits for the name in the field, once they are known. */
  private Rename.@Nullable Done done;

  /** Whether OK was pressed before the name had been tried. */
  private boolean confirmed;

  private RenameDialog(Shell parent, SiteDocument text, int offset, String old) {
    super(parent, "Rename", "New name for " + old.replace("&", "&&") + ":", old, null);
    this.text = text;
    this.offset = offset;
  }

  /** The edits for the name that the user settles on, or nothing if she cancels. */
  static Optional<Rename.Done> ask(Shell parent, SiteDocument text, Source name) {
    String old = text.text().substring(name.offset(), name.offset() + name.length());
    RenameDialog dialog = new RenameDialog(parent, text, name.offset(), old);
    boolean accepted = dialog.open() == OK;
    dialog.job.cancel();
    return accepted ? Optional.ofNullable(dialog.done) : Optional.empty();
  }

  @Override
  protected void validateInput() {
    typed = getText().getText();
    done = null;
    confirmed = false;
    setErrorMessage(null);
    job.postpone(PAUSE_MILLISECONDS);
  }

  private void tryName() {
    String name = typed;
    Rename outcome = text.rename(offset, name);
    if (!display.isDisposed()) {
      display.asyncExec(() -> tried(name, outcome));
    }
  }

  private void tried(String name, Rename outcome) {
    if (getText().isDisposed() || !name.equals(typed)) {
      return;
    }
    if (outcome instanceof Rename.Refused refused) {
      setErrorMessage(refused.message());
    } else if (outcome instanceof Rename.Done edits) {
      done = edits;
      if (confirmed) {
        super.okPressed();
      }
    }
  }

  @Override
  protected void okPressed() {
    confirmed = true;
    if (done != null) {
      super.okPressed();
    }
  }
}
