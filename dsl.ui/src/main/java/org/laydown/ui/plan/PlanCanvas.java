package org.laydown.ui.plan;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.Subject;
import org.laydown.report.drawing.TrueShapes;
import org.laydown.solver.api.Layout;
import org.laydown.ui.canvas.DrawingCanvas;
import org.laydown.ui.canvas.Overlay;
import org.laydown.ui.canvas.Painter;
import org.laydown.ui.canvas.Viewport;
import org.laydown.ui.runs.LatestRequest;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.Scene;
import org.laydown.ui.runs.SitePhase;

/** Shows the model's scene, and zooms and pans it. All drawing is worked out off the UI thread. */
final class PlanCanvas extends DrawingCanvas {
  private static final double MOST_ZOOM = 64;
  private static final double LEAST_ZOOM = 0.25;

  private final LatestRequest background = new LatestRequest("Drawing the plan", this);

  private final Consumer<DrawnScene> onFrame;
  private @Nullable DrawnScene frame;
  private @Nullable Drag drag;
  private final Set<Layer> hidden = EnumSet.noneOf(Layer.class);

  /** Whether the drawing is to fill the canvas, as it does until the user zooms or pans. */
  private boolean fitted = true;

  /** The size that it was last fitted into. */
  private @Nullable Rectangle fittedInto;

  PlanCanvas(Composite parent, Consumer<DrawnScene> onFrame) {
    super(parent);
    this.onFrame = onFrame;
    addListener(SWT.Resize, event -> refresh());
    PlanModel.SHARED.selected.listen(this, this::redraw);
  }

  /** The drawing that is on show. */
  Optional<DrawnScene> frame() {
    return Optional.ofNullable(frame);
  }

  Optional<Drag> drag() {
    return Optional.ofNullable(drag);
  }

  void setDrag(@Nullable Drag next) {
    drag().ifPresent(Drag::end);
    drag = next;
    redraw();
  }

  void showLayer(Layer layer, boolean shown) {
    if (shown) {
      hidden.remove(layer);
    } else {
      hidden.add(layer);
    }
    redraw();
  }

  /** Draws the model's scene again. */
  void refresh() {
    Scene scene = PlanModel.SHARED.scene().orElse(null);
    Rectangle area = getClientArea();
    if (drag != null && !drag.current()) {
      setDrag(null);
    }
    if (scene == null) {
      frame = null;
      show(null, viewport());
      return;
    }
    DrawnScene last = frame;
    if (last == null || !last.scene().site().file().equals(scene.site().file())) {
      fitted = true;
    }
    // Refitting for each layout would make the plan jump under the pointer, or during a search.
    boolean moving =
        drag != null
            || scene.whatIf()
            || (scene.source() != null && scene.source().run().running());
    boolean steady =
        last != null
            && moving
            && last.scene().problem().equals(scene.problem())
            && area.equals(fittedInto);
    Viewport view = fitted && !steady ? null : viewport();
    // The site stays put from phase to phase, unless a longer list of changes needs more room.
    boolean phased = scene.problem().phases().isPresent();
    boolean turned = phased && last != null && last.scene().equals(scene);
    Viewport kept = turned && area.equals(fittedInto) ? viewport() : view;
    Layout before = PlanModel.SHARED.before().orElse(null);
    SitePhase phase = PlanModel.SHARED.phase().orElseThrow();
    boolean mayRefit = phased && fitted && drag == null;
    background.compute(
        () -> {
          DrawnScene drawn = DrawnScene.draw(scene, phase, before, kept, area, last);
          return kept != null && mayRefit && !drawn.fitsInto(area)
              ? DrawnScene.draw(scene, phase, before, null, area, drawn)
              : drawn;
        },
        drawn -> accept(drawn, mayRefit || view == null ? area : null));
  }

  private void accept(DrawnScene drawn, @Nullable Rectangle fittedArea) {
    if (PlanModel.SHARED.scene().isEmpty()) {
      return;
    }
    boolean elsewhere = frame != null && !frame.plan().extent().overlaps(drawn.plan().extent());
    frame = drawn;
    boolean adopted = fitted && fittedArea != null;
    fittedInto = adopted ? fittedArea : fittedInto;
    show(drawn.drawing(), adopted ? drawn.viewport() : viewport());
    onFrame.accept(drawn);
    if (elsewhere && !fitted) {
      fit();
    }
  }

  /** Makes the drawing fill the canvas, from now on. */
  void fit() {
    fitted = true;
    fittedInto = null;
    refresh();
  }

  /** Zooms about the middle. */
  void zoom(double factor) {
    zoom(factor, getSize().x / 2, getSize().y / 2);
  }

  /** Zooms, and keeps the point under a pixel where it is. */
  void zoom(double factor, int x, int y) {
    if (frame != null) {
      double whole = Viewport.fitting(frame.plan().extent(), getSize().x, getSize().y).pixel();
      double pixel =
          Math.max(whole / MOST_ZOOM, Math.min(whole / LEAST_ZOOM, viewport().pixel() / factor));
      look(viewport().zoomed(pixel, x, y));
      refresh();
    }
  }

  void pan(int right, int down) {
    look(viewport().panned(right, down));
  }

  private void look(Viewport view) {
    fitted = false;
    show(drawing().orElse(null), view);
  }

  @Override
  protected void paint(Painter painter, Drawing shown) {
    HeatMap heat = drag().flatMap(Drag::heat).orElse(null);
    boolean shaded = false;
    for (Graphic graphic : shown.graphics()) {
      if (heat != null && !shaded && graphic.layer().compareTo(heat.above()) >= 0) {
        heat.shade(painter, viewport().pixel());
        shaded = true;
      }
      if (!hidden.contains(graphic.shownWith())) {
        paint(painter, graphic);
      }
    }
    double pixel = viewport().pixel();
    if (drag != null) {
      if (heat != null) {
        heat.labels(viewport()).forEach(painter::paint);
      }
      drag.graphics(pixel).forEach(painter::paint);
      return;
    }
    for (Graphic graphic : shown.graphics()) {
      if (graphic.subject() instanceof Subject.OfFacility facility
          && frame != null
          && PlanModel.SHARED.selection().contains(frame.phase().inWhole(facility.index()))
          && graphic.figure() instanceof Figure.Polygon outline) {
        painter.paint(
            Overlay.outline(TrueShapes.buffer(outline, 3 * pixel), Palette.SELECTED, 2.5 * pixel));
      }
    }
  }
}
