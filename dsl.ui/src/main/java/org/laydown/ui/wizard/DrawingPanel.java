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
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.importing.survey.DrawingImport;
import org.laydown.dsl.importing.survey.DrawingImport.LayerRow;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.ui.plugin.Laydown;
import org.laydown.ui.runs.LatestRequest;

/** Asks for a drawing and the layer of its boundary, and shows its layers and what was guessed. */
final class DrawingPanel {
  private static final String GUESS = "Let Laydown guess";
  private static final int WIDEST_COLUMN = 300;

  /** A drawing that is ready, or else why there is none. */
  private record Reading(@Nullable DrawingImport drawing, String message, boolean failed) {
    static Reading pending(String message) {
      return new Reading(null, message, false);
    }

    static Reading failure(String message) {
      return new Reading(null, message, true);
    }
  }

  final Composite control;
  private final Text file;
  private final Combo boundary;
  private final Table table;
  private final Text guesses;
  private final LatestRequest reader;
  private final Runnable onChange;
  private Reading reading = Reading.pending("Choose a DXF or GeoJSON file.");

  /** Its labels take the given width, so that its fields line up with those above. */
  DrawingPanel(Composite parent, int labelWidth, Runnable onChange) {
    this.onChange = onChange;
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).extendedMargins(0, 0, 6, 0).applyTo(control);
    reader = new LatestRequest("Reading the drawing", control);
    GridDataFactory wide =
        GridDataFactory.fillDefaults()
            .align(SWT.FILL, SWT.CENTER)
            .grab(true, false)
            .hint(100, SWT.DEFAULT);

    Label label = new Label(control, SWT.NONE);
    label.setText("Drawing f&ile:");
    GridDataFactory.swtDefaults().hint(labelWidth, SWT.DEFAULT).applyTo(label);
    file = new Text(control, SWT.BORDER);
    wide.applyTo(file);
    Button browse = new Button(control, SWT.PUSH);
    browse.setText("Br&owse...");

    new Label(control, SWT.NONE).setText("Boundary la&yer:");
    boundary = new Combo(control, SWT.READ_ONLY);
    wide.copy().span(2, 1).applyTo(boundary);

    table = new Table(control, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (String heading : List.of("Layer", "Holds", "Used as")) {
      new TableColumn(table, SWT.NONE).setText(heading);
    }
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(100, 100).applyTo(table);

    guesses = new Text(control, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
    wide.copy().span(3, 1).hint(100, 3 * guesses.getLineHeight()).applyTo(guesses);

    list(List.of(), 0);
    browse.addListener(SWT.Selection, event -> browse());
    file.addListener(
        SWT.Modify,
        event -> {
          list(List.of(), 0);
          read();
        });
    boundary.addListener(SWT.Selection, event -> read());
  }

  /** Starts to read a drawing. */
  void choose(String path) {
    file.setText(path);
    file.setSelection(path.length());
  }

  /** Empty while it is being read, or if it cannot be used. */
  Optional<DrawingImport> drawing() {
    return Optional.ofNullable(reading.drawing);
  }

  /** What the planner should do or know next, in a line. */
  String message() {
    return reading.failed ? "The drawing cannot be used. The reason is below." : reading.message;
  }

  boolean failed() {
    return reading.failed;
  }

  private void browse() {
    FileDialog dialog = new FileDialog(control.getShell(), SWT.OPEN);
    dialog.setText("Choose a Drawing");
    dialog.setFilterNames(new String[] {"Drawings (DXF, GeoJSON)", "All files"});
    dialog.setFilterExtensions(new String[] {"*.dxf;*.DXF;*.geojson;*.json", "*"});
    String chosen = dialog.open();
    if (chosen != null) {
      choose(chosen);
    }
  }

  @SuppressWarnings("ReferenceEquality") // a later request has an equal message
  private void read() {
    // A path that is copied from a file manager may come in quotes.
    String path = file.getText().strip().replaceFirst("^\"(.*)\"$", "$1");
    if (path.isEmpty()) {
      show(Reading.pending("Choose a DXF or GeoJSON file."));
      return;
    }
    String layer = boundary.getSelectionIndex() > 0 ? boundary.getText() : null;
    Reading asked = Reading.pending("Reading the drawing...");
    show(asked);
    reader.compute(
        () -> read(path, layer),
        answer -> {
          if (reading == asked) {
            show(answer);
          }
        });
  }

  private static Reading read(String path, @Nullable String layer) {
    try {
      DrawingImport drawing = DrawingImport.read(onDisk(path), layer);
      return new Reading(
          drawing, "Check the guesses. You can change all of them in the site.", false);
    } catch (BadFileException e) {
      return Reading.failure((e.line() > 0 ? "Line " + e.line() + ": " : "") + e.getMessage());
    } catch (InvalidPathException e) {
      return Reading.failure("This is not the name of a file. Choose one with Browse.");
    } catch (OutOfMemoryError e) {
      return Reading.failure(
          "The drawing does not fit into Java's heap. Export only what the site needs, or raise -Xmx.");
    } catch (RuntimeException e) {
      Laydown.log("Cannot make a site of " + path, e);
      return Reading.failure(
          "Laydown failed by a fault of its own. The Error Log has the details.");
    }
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

  private void show(Reading next) {
    reading = next;
    DrawingImport drawing = next.drawing;
    List<String> sentences = new ArrayList<>();
    if (drawing != null) {
      list(drawing.layers(), drawing.unlisted());
      sentences.addAll(drawing.warnings());
      sentences.addAll(drawing.notes());
    } else if (next.failed) {
      sentences.add(next.message);
      for (TableItem row : table.getItems()) {
        row.setText(2, "");
      }
    }
    guesses.setText(String.join(Text.DELIMITER, sentences));
    onChange.run();
  }

  /** Fills the table and the choice of boundaries, which keeps what is chosen. */
  private void list(List<LayerRow> layers, int unlisted) {
    List<String> closed = layers.stream().filter(LayerRow::hasOutline).map(LayerRow::name).toList();
    int chosen = boundary.getSelectionIndex() > 0 ? closed.indexOf(boundary.getText()) : -1;
    boundary.setItems(closed.toArray(String[]::new));
    boundary.add(GUESS, 0);
    boundary.select(chosen + 1);
    boundary.setEnabled(!closed.isEmpty());
    table.removeAll();
    for (LayerRow layer : layers) {
      new TableItem(table, SWT.NONE)
          .setText(new String[] {layer.name(), layer.holds(), layer.use()});
    }
    if (unlisted > 0) {
      new TableItem(table, SWT.NONE).setText("and " + unlisted + " more");
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(Math.min(WIDEST_COLUMN, Math.max(120, column.getWidth() + 12)));
    }
  }
}
