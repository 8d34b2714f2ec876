package org.laydown.ui.estimates;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.estimates.EstimatePlan;
import org.laydown.solver.api.Result;
import org.laydown.ui.canvas.DrawingCanvas;
import org.laydown.ui.canvas.Viewport;
import org.laydown.ui.runs.LatestRequest;

/** One estimate's plan under its caption, fitted to the room that it has. */
final class EstimatePane extends Composite {
  /** Pixels that are left around the site, for the names at its edge. */
  private static final int MARGIN = 10;

  private record Drawn(Result result, EstimatePlan plan, Drawing drawing) {}

  private final Label caption = new Label(this, SWT.CENTER);
  private final DrawingCanvas canvas = new DrawingCanvas(this);
  private final LatestRequest background = new LatestRequest("Drawing an estimate's plan", this);
  private @Nullable Result result;
  private @Nullable Drawn last;
  private int phase;

  EstimatePane(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(this);
    caption.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(caption);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.addListener(SWT.Resize, event -> refresh());
  }

  /** Shows a phase of a search's layout, or nothing if there was no such search. */
  void show(String text, @Nullable Result next, int nextPhase) {
    caption.setText(text);
    result = next;
    phase = nextPhase;
    refresh();
  }

  private void refresh() {
    Result shown = result;
    if (shown == null) {
      canvas.show(null, canvas.viewport());
      return;
    }
    Rectangle area = canvas.getClientArea();
    background.compute(
        drawing(shown, phase, area),
        drawn -> {
          last = drawn;
          if (drawn.result().equals(result)) {
            canvas.show(
                drawn.drawing(),
                Viewport.centring(
                    drawn.plan().extent(), area.width, area.height, drawn.drawing().pixel()));
          }
        });
  }

  /** The plan's base map may take long, so it is kept while the result stays the same. */
  private Supplier<Drawn> drawing(Result shown, int index, Rectangle area) {
    Drawn before = last;
    return () -> {
      EstimatePlan plan =
          before != null && before.result().equals(shown) ? before.plan() : new EstimatePlan(shown);
      double pixel =
          Viewport.fitting(plan.extent(), area.width - 2 * MARGIN, area.height - 2 * MARGIN)
              .pixel();
      return new Drawn(shown, plan, withoutLegend(plan.draw(index, pixel)));
    };
  }

  /** Three legends would take most of the room, and give the plans different scales. */
  private static Drawing withoutLegend(Drawing plan) {
    List<Graphic> graphics =
        plan.graphics().stream().filter(graphic -> graphic.layer() != Layer.LEGEND).toList();
    return new Drawing(plan.title(), plan.bounds(), plan.pixel(), plan.toScale(), graphics);
  }
}
