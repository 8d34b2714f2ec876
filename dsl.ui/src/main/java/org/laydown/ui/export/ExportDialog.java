package org.laydown.ui.export;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.laydown.report.api.Format;
import org.laydown.report.api.Report;
import org.laydown.report.api.ReportException;
import org.laydown.solver.api.Source;
import org.laydown.ui.launch.SiteFiles;
import org.laydown.ui.runs.Changes;
import org.laydown.ui.runs.Notice;
import org.laydown.ui.runs.ResultViews;
import org.laydown.ui.runs.Signal;
import org.laydown.ui.widgets.Banner;
import org.laydown.ui.widgets.Fields;

/** Asks for a format and a file, checks them as they are typed, and writes in the background. */
public final class ExportDialog extends TitleAreaDialog {
  private final Exportable subject;
  private final List<Format> formats;

  /** What has changed since the figures were worked out, as the dialog has told the user. */
  private Optional<String> changes;

  private @Nullable Combo format;
  private @Nullable Text file;
  private @Nullable Banner outOfDate;

  public ExportDialog(Shell parent, Exportable subject) {
    super(parent);
    this.subject = subject;
    changes = Changes.checkNow(subject.inputs());
    formats =
        subject.formats().stream()
            .sorted(Comparator.comparing(known -> known != Format.HTML))
            .toList();
    setHelpAvailable(false);
  }

  private static String describe(Format format) {
    String what =
        switch (format) {
          case HTML -> "Report as a web page";
          case TEXT -> "Report as text";
          case JSON -> "Data for programs";
          case SVG -> "Picture";
          case DXF -> "Drawing for CAD";
          case CSV -> "Table";
          case XLSX -> "Workbook";
          case SLN -> "QAPLIB solution";
        };
    return what + " (." + format.extension() + ")";
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Export");
    setTitle("Export");
    Composite area = (Composite) super.createDialogArea(parent);
    outOfDate = new Banner(area);
    Composite fields = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 12).spacing(8, 8).applyTo(fields);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
    Combo choice =
        Fields.combo(fields, "F&ormat:", formats.stream().map(ExportDialog::describe).toList());
    ((GridData) choice.getLayoutData()).horizontalSpan = 2;
    Text path = Fields.text(fields, "&File:", "");
    path.setText(subject.suggestion(formats.get(0)).toString());
    Button browse = new Button(fields, SWT.PUSH);
    browse.setText("&Browse...");
    browse.addListener(SWT.Selection, event -> browse(path));
    choice.addListener(
        SWT.Selection,
        event ->
            path.setText(
                path.getText().replaceFirst("\\.[^./\\\\]*$", "")
                    + "."
                    + formats.get(choice.getSelectionIndex()).extension()));
    path.addListener(SWT.Modify, event -> check());
    format = choice;
    file = path;
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    check();
  }

  private void browse(Text path) {
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    File typed = new File(path.getText());
    dialog.setFilterPath(typed.getParent());
    dialog.setFileName(typed.getName());
    String chosen = dialog.open();
    if (chosen != null) {
      path.setText(chosen);
    }
  }

  /** A name without a folder is beside the site. */
  private Path target() {
    return subject.site().resolveSibling(Objects.requireNonNull(file).getText().strip());
  }

  /** The format is the one that the file's name says, and the list follows it. */
  private void check() {
    Objects.requireNonNull(outOfDate)
        .warn(
            changes
                .map(
                    why ->
                        Changes.warning(subject.what(), why)
                            + " The file will have the old figures.")
                .orElse(""));
    Button export = getButton(IDialogConstants.OK_ID);
    try {
      Format named = Format.of(target());
      if (!formats.contains(named)) {
        throw new IllegalArgumentException(
            "This cannot be written as ." + named.extension() + ". Choose a format from the list.");
      }
      Report.checkOutput(target());
      Objects.requireNonNull(format).select(formats.indexOf(named));
      boolean exists = Files.exists(target());
      setErrorMessage(null);
      setMessage(
          exists
              ? target().getFileName() + " exists, and will be replaced."
              : subject.what() + " goes to a new file.",
          exists ? IMessageProvider.WARNING : IMessageProvider.NONE);
      export.setText((exists ? "&Replace" : "&Export") + (changes.isPresent() ? " Anyway" : ""));
      setButtonLayoutData(export);
      getShell().layout(new Control[] {export});
      export.setEnabled(true);
    } catch (ReportException | IllegalArgumentException refusal) {
      setErrorMessage(refusal.getMessage());
      export.setEnabled(false);
    }
  }

  @Override
  protected void okPressed() {
    // Another program can change a table while the dialog is open.
    Optional<String> told = changes;
    changes = Changes.checkNow(subject.inputs());
    if (changes.isPresent() && !changes.equals(told)) {
      check();
      return;
    }
    Path target = target();
    Format chosen = formats.get(Objects.requireNonNull(format).getSelectionIndex());
    Job.create(
            "Exporting " + target.getFileName(),
            (ICoreRunnable)
                monitor -> {
                  Notice outcome = write(chosen, target);
                  Signal.later(() -> ResultViews.present(outcome));
                })
        .schedule();
    super.okPressed();
  }

  private Notice write(Format chosen, Path target) throws CoreException {
    try {
      subject.writer().write(chosen, target);
    } catch (ReportException refusal) {
      return Notice.error(String.valueOf(refusal.getMessage()), subject.site());
    } catch (RuntimeException | OutOfMemoryError thrown) {
      return Notice.of(thrown, subject.site());
    }
    Optional<IFile> inWorkspace = SiteFiles.resource(target);
    if (inWorkspace.isPresent()) {
      inWorkspace.get().refreshLocal(IResource.DEPTH_ZERO, null);
    }
    return new Notice(
        Notice.Kind.INFORMATION,
        "Exported to " + target + ".",
        subject.site(),
        Source.NONE,
        target);
  }
}
