package org.laydown.ui.wizard;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.importing.SiteImport;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.ui.plugin.Laydown;
import org.laydown.ui.runs.LatestRequest;

/** Asks for a file to start a site from, and shows its parts and what was guessed. */
abstract class ImportPanel<T extends SiteImport> {
  private static final int WIDEST_COLUMN = 420;

  /**
   * What differs between the kinds of file.
   *
   * @param label of the field for its path
   * @param filter its name in the file dialog
   */
  record Wording(
      String noun,
      String label,
      String prompt,
      String filter,
      String extensions,
      List<String> headings) {}

  /** Reads a file, beside the UI thread. */
  interface Reader<T> {
    T read(Path file) throws BadFileException;
  }

  /** A file that is ready, or else why there is none. */
  private record Reading<T>(@Nullable T found, String message, boolean failed) {}

  final Composite control;
  final Table table;

  private final Wording wording;
  private final Text file;
  private final Text guesses;
  private final LatestRequest requests;
  private final Runnable onChange;
  private Reading<T> reading;

  /** Its labels take the given width, so that its fields line up with those above. */
  ImportPanel(Composite parent, Wording wording, int labelWidth, Runnable onChange) {
    this.wording = wording;
    this.onChange = onChange;
    reading = new Reading<>(null, wording.prompt, false);
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).extendedMargins(0, 0, 6, 0).applyTo(control);
    requests = new LatestRequest("Reading the " + wording.noun, control);

    Label label = new Label(control, SWT.NONE);
    label.setText(wording.label);
    GridDataFactory.swtDefaults().hint(labelWidth, SWT.DEFAULT).applyTo(label);
    file = new Text(control, SWT.BORDER);
    wide().applyTo(file);
    Button browse = new Button(control, SWT.PUSH);
    browse.setText("Br&owse...");

    table = new Table(control, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    wording.headings.forEach(heading -> new TableColumn(table, SWT.NONE).setText(heading));
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(100, 100).applyTo(table);
    guesses = new Text(control, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
    wide().span(3, 1).hint(100, 3 * guesses.getLineHeight()).applyTo(guesses);
    fill(List.of());

    browse.addListener(SWT.Selection, event -> browse());
    file.addListener(
        SWT.Modify,
        event -> {
          clear();
          read();
        });
  }

  static GridDataFactory wide() {
    return GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT);
  }

  /** How to read the file, with what the panel's own fields say now. */
  abstract Reader<T> reader();

  /** Lists the parts of a file that was read. */
  abstract void list(T found);

  /** Forgets the parts of the last file. */
  void clear() {
    fill(List.of());
  }

  /** Starts to read a file. */
  final void choose(String path) {
    file.setText(path);
    file.setSelection(path.length());
  }

  /** Empty while the file is being read, or if it cannot be used. */
  final Optional<SiteImport> found() {
    return Optional.ofNullable(reading.found);
  }

  /** What the planner should do or know next, in a line. */
  final String message() {
    return reading.failed
        ? "The " + wording.noun + " cannot be used. The reason is below."
        : reading.message;
  }

  final boolean failed() {
    return reading.failed;
  }

  private void browse() {
    FileDialog dialog = new FileDialog(control.getShell(), SWT.OPEN);
    dialog.setText("Choose a " + wording.noun);
    dialog.setFilterNames(new String[] {wording.filter, "All files"});
    dialog.setFilterExtensions(new String[] {wording.extensions, "*"});
    String chosen = dialog.open();
    if (chosen != null) {
      choose(chosen);
    }
  }

  @SuppressWarnings("ReferenceEquality") // a later request has an equal message
  final void read() {
    // A path that is copied from a file manager may come in quotes.
    String path = file.getText().strip().replaceFirst("^\"(.*)\"$", "$1");
    if (path.isEmpty()) {
      show(new Reading<>(null, wording.prompt, false));
      return;
    }
    Reader<T> reader = reader();
    Reading<T> asked = new Reading<>(null, "Reading the " + wording.noun + "...", false);
    show(asked);
    requests.compute(
        () -> read(reader, path),
        answer -> {
          if (reading == asked) {
            show(answer);
          }
        });
  }

  private Reading<T> read(Reader<T> reader, String path) {
    String reason;
    try {
      return new Reading<>(
          reader.read(onDisk(path)),
          "Check the guesses. You can change all of them in the site.",
          false);
    } catch (BadFileException e) {
      reason = (e.line() > 0 ? "Line " + e.line() + ": " : "") + e.getMessage();
    } catch (InvalidPathException e) {
      reason = "This is not the name of a file. Choose one with Browse.";
    } catch (OutOfMemoryError e) {
      reason =
          "The "
              + wording.noun
              + " does not fit into Java's heap. Export only what the site needs, or raise -Xmx.";
    } catch (RuntimeException e) {
      Laydown.log("Cannot make a site of " + path, e);
      reason = "Laydown failed by a fault of its own. The Error Log has the details.";
    }
    return new Reading<>(null, reason, true);
  }

  /** A relative path is within the workspace, where it may lead through linked folders. */
  private static Path onDisk(String typed) {
    Path path = Path.of(typed);
    if (path.isAbsolute()) {
      return path;
    }
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    IResource found = root.findMember(IPath.fromPath(path));
    IPath location = found == null ? null : found.getLocation();
    return location == null ? root.getLocation().toPath().resolve(path) : location.toPath();
  }

  private void show(Reading<T> next) {
    reading = next;
    T found = next.found;
    List<String> sentences = new ArrayList<>();
    if (found != null) {
      list(found);
      sentences.addAll(found.warnings());
      sentences.addAll(found.notes());
    } else if (next.failed) {
      sentences.add(next.message);
      for (TableItem row : table.getItems()) {
        row.setText(2, "");
      }
    }
    guesses.setText(String.join(Text.DELIMITER, sentences));
    onChange.run();
  }

  final void fill(List<List<String>> rows) {
    table.removeAll();
    rows.forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(Math.min(WIDEST_COLUMN, Math.max(120, column.getWidth() + 12)));
    }
  }
}
