package org.laydown.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;
import static org.laydown.ui.testing.Workbench.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.laydown.solver.api.Point;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.ResultViews;
import org.laydown.ui.testing.Widgets;
import org.laydown.ui.views.ResultView;

/** Uses the plan's canvas with mouse and keys, and reads its pixels. Not for the UI thread. */
public final class Pointer {
  private Pointer() {}

  /** For the UI thread. */
  static PlanCanvas canvas() {
    return controls(((ResultView) page().findView(ResultViews.PLAN)).body(), PlanCanvas.class)
        .get(0);
  }

  /** The frame of the model's scene, once it has been drawn. */
  static DrawnScene frame() {
    eventually(
        () ->
            assertThat(canvas().frame().map(DrawnScene::scene))
                .isPresent()
                .isEqualTo(PlanModel.SHARED.scene()));
    eventually(
        () ->
            assertThat(canvas().frame().map(DrawnScene::phase))
                .isEqualTo(PlanModel.SHARED.phase()));
    return ui(() -> canvas().frame().orElseThrow());
  }

  /** The middle of a facility, in the drawing's coordinates. */
  public static Point facility(String name) {
    DrawnScene frame = frame();
    int index = frame.phase().find(name).orElseThrow();
    Point centre = frame.plan().box(frame.scene().layout().of(index)).centre();
    return frame.scene().problem().frame().toDrawing(centre);
  }

  /** Presses the left button at one point, and moves to another without letting go. */
  public static void drag(Point from, Point to) {
    mouse(SWT.MouseDown, from, 1);
    mouse(SWT.MouseMove, to, 0);
    eventually(() -> assertThat(canvas().drag().flatMap(Drag::heat)).isPresent());
  }

  public static void release(Point at) {
    mouse(SWT.MouseUp, at, 1);
  }

  public static void click(Point at) {
    mouse(SWT.MouseDown, at, 1);
    release(at);
  }

  /** Clicks with Ctrl held. */
  static void addToSelection(Point at) {
    mouse(SWT.MouseDown, at, 1, SWT.MOD1);
    release(at);
  }

  static void mouse(int type, Point at, int button) {
    mouse(type, at, button, SWT.NONE);
  }

  private static void mouse(int type, Point at, int button, int keys) {
    onUi(
        () -> {
          Event event = new Event();
          event.x = Math.round(canvas().viewport().x(at.x()));
          event.y = Math.round(canvas().viewport().y(at.y()));
          event.button = button;
          event.count = 1;
          event.stateMask = keys;
          canvas().notifyListeners(type, event);
        });
  }

  static void key(int code) {
    Event event = new Event();
    event.keyCode = code;
    event.character = code <= Character.MAX_VALUE ? (char) code : 0;
    onUi(() -> canvas().notifyListeners(SWT.KeyDown, event));
  }

  /** Clicks a phase's tab. */
  public static void phase(String name) {
    onUi(() -> tab(name).notifyListeners(SWT.MouseDown, new Event()));
  }

  /** For the UI thread. */
  static CLabel tab(String name) {
    return controls(bar(), CLabel.class).stream()
        .filter(tab -> tab.getToolTipText().startsWith(name + ","))
        .findFirst()
        .orElseThrow();
  }

  /** For the UI thread. */
  static PhaseBar bar() {
    return controls(canvas().getParent(), PhaseBar.class).get(0);
  }

  /** Chooses the phases that a drag applies to. */
  static void dragFor(String run) {
    eventually(
        () -> assertThat(Widgets.field(bar(), "Drag for:", Combo.class).getItems()).contains(run));
    onUi(() -> Widgets.choose(Widgets.field(bar(), "Drag for:", Combo.class), run));
  }

  /** Right-clicks a point, and chooses an item. */
  static void menu(Point at, String... path) {
    mouse(SWT.MouseDown, at, 3);
    onUi(() -> Widgets.choose(canvas().getMenu(), path));
  }

  /** The colour that is painted at a point of the site. For the UI thread. */
  public static RGB colour(Point at) {
    PlanCanvas canvas = canvas();
    Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
    Event paint = new Event();
    paint.gc = new GC(image);
    canvas.notifyListeners(SWT.Paint, paint);
    paint.gc.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    return pixels.palette.getRGB(
        pixels.getPixel((int) canvas.viewport().x(at.x()), (int) canvas.viewport().y(at.y())));
  }
}
