package org.laydown.ui.canvas;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Palette;

/** Shows a drawing on the theme's paper, with its graphics' tooltips. */
public class DrawingCanvas extends Canvas {
  private final SurveyPicture survey = new SurveyPicture(this);
  private @Nullable Drawing drawing;
  private Viewport viewport = new Viewport(0, 0, 1);

  public DrawingCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseMove, this::pointAt);
    // A tooltip would lie over the context menu.
    addListener(SWT.MenuDetect, event -> setToolTipText(null));
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = drawing().map(Drawing::title).orElse("")));
  }

  /** What is on show. */
  public final Optional<Drawing> drawing() {
    return Optional.ofNullable(drawing);
  }

  public final Viewport viewport() {
    return viewport;
  }

  /** Shows a drawing, or nothing. */
  public final void show(@Nullable Drawing next, Viewport view) {
    if (!Objects.equals(drawing, next)) {
      setToolTipText(null);
    }
    drawing = next;
    viewport = view;
    if (next == null || !next.shows(Layer.SURVEY)) {
      survey.forget();
    }
    redraw();
  }

  /** Paints the drawing. A subclass may paint between its layers, or over them. */
  protected void paint(Painter painter, Drawing shown) {
    shown.graphics().forEach(graphic -> paint(painter, graphic));
  }

  /** Paints one graphic of the drawing. */
  protected final void paint(Painter painter, Graphic graphic) {
    if (graphic.layer() == Layer.SURVEY) {
      survey.paint(painter, graphic, viewport);
    } else {
      painter.paint(graphic);
    }
  }

  private void paint(GC gc) {
    boolean dark = Painter.isDark(this);
    gc.setBackground(Painter.color(Palette.PAPER, dark));
    gc.fillRectangle(getClientArea());
    if (drawing != null) {
      paint(new Painter(gc, viewport, getClientArea(), dark), drawing);
    }
  }

  private void pointAt(Event event) {
    String tooltip =
        drawing()
            .filter(shown -> (event.stateMask & SWT.BUTTON_MASK) == 0)
            .flatMap(shown -> shown.graphicAt(viewport.at(event.x, event.y)))
            .map(graphic -> LegacyActionTools.escapeMnemonics(graphic.tooltip()))
            .orElse(null);
    if (!Objects.equals(tooltip, getToolTipText())) {
      setToolTipText(tooltip);
    }
  }
}
