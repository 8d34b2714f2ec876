package org.laydown.ui.wizard;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.laydown.dsl.importing.survey.DrawingImport;
import org.laydown.dsl.importing.survey.DrawingImport.LayerRow;
import org.laydown.report.content.Wording;

/** Asks for a drawing and the layer of its boundary, and shows its layers. */
final class DrawingPanel extends ImportPanel<DrawingImport> {
  private static final String GUESS = "Let Laydown guess";
  private static final Wording WORDING =
      new Wording(
          "drawing",
          "Drawing f&ile:",
          "Choose a DXF or GeoJSON file.",
          "Drawings (DXF, GeoJSON)",
          "*.dxf;*.DXF;*.geojson;*.json",
          List.of("Layer", "Holds", "Used as"));

  private final Combo boundary;

  DrawingPanel(Composite parent, int labelWidth, Runnable onChange) {
    super(parent, WORDING, labelWidth, onChange);
    Label label = new Label(control, SWT.NONE);
    label.setText("Boundary la&yer:");
    label.moveAbove(table);
    boundary = new Combo(control, SWT.READ_ONLY);
    boundary.moveAbove(table);
    wide().span(2, 1).applyTo(boundary);
    offer(List.of());
    boundary.addListener(SWT.Selection, event -> read());
  }

  @Override
  Reader<DrawingImport> reader() {
    String layer = boundary.getSelectionIndex() > 0 ? boundary.getText() : null;
    return file -> DrawingImport.read(file, layer);
  }

  @Override
  void list(DrawingImport drawing) {
    offer(drawing.layers().stream().filter(LayerRow::hasOutline).map(LayerRow::name).toList());
    List<List<String>> rows = new ArrayList<>();
    drawing.layers().forEach(layer -> rows.add(List.of(layer.name(), layer.holds(), layer.use())));
    if (drawing.unlisted() > 0) {
      rows.add(List.of("and " + drawing.unlisted() + " more"));
    }
    fill(rows);
  }

  @Override
  void clear() {
    super.clear();
    offer(List.of());
  }

  /** Fills the choice of boundaries, which keeps what is chosen. */
  private void offer(List<String> closed) {
    int chosen = boundary.getSelectionIndex() > 0 ? closed.indexOf(boundary.getText()) : -1;
    boundary.setItems(closed.toArray(String[]::new));
    boundary.add(GUESS, 0);
    boundary.select(chosen + 1);
    boundary.setEnabled(!closed.isEmpty());
  }
}
