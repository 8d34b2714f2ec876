package org.laydown.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Subject;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Space;
import org.laydown.ui.runs.Newest;
import org.laydown.ui.runs.Scene;
import org.laydown.ui.runs.Stage;

/** What the mouse and the keys do on the plan. */
final class Gestures {
  static final double ZOOM_STEP = 1.25;

  /** A press that moves less than this many pixels is a click. */
  private static final int SLACK = 4;

  private static final int PAN_STEP = 40;

  private final PlanCanvas canvas;
  private final Newest pricing;
  private @Nullable Point pressed;
  private OptionalInt held = OptionalInt.empty();
  private boolean panning;

  Gestures(PlanCanvas canvas) {
    this.canvas = canvas;
    pricing = new Newest("Pricing moves", canvas);
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.FocusOut, event -> cancel());
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    canvas.addListener(
        SWT.MouseWheel,
        event -> canvas.zoom(Math.pow(ZOOM_STEP, Integer.signum(event.count)), event.x, event.y));
  }

  /** The facility that is selected, if it is the only one and the scene has a layout. */
  static OptionalInt chosen() {
    Set<Integer> selection = Stage.SHARED.selection();
    return selection.size() == 1 && Stage.SHARED.scene().map(Scene::layout).isPresent()
        ? OptionalInt.of(selection.iterator().next())
        : OptionalInt.empty();
  }

  /** Turns the facility that is being dragged, or else the selected one. */
  void turn() {
    if (canvas.drag().isPresent()) {
      canvas.drag().get().turn();
    } else if (canTurn()) {
      place(Moves::turned);
    }
  }

  boolean canTurn() {
    return chosen().isPresent()
        && Moves.turnable(
            Stage.SHARED.scene().orElseThrow().problem().facilities().get(chosen().getAsInt()));
  }

  /** Moves the selected facility of a grid site, and tells whether there is one. */
  private static boolean place(BiFunction<Space.Grid, Footprint, Footprint> move) {
    Scene scene = Stage.SHARED.scene().orElse(null);
    Layout layout = scene == null ? null : scene.layout();
    if (scene == null
        || layout == null
        || chosen().isEmpty()
        || !(scene.problem().space() instanceof Space.Grid grid)) {
      return false;
    }
    int facility = chosen().getAsInt();
    Stage.SHARED.tryOut(layout.moved(facility, move.apply(grid, (Footprint) layout.of(facility))));
    return true;
  }

  /** The frame on show, unless the stage has gone on to another site. */
  private Optional<Frame> frame() {
    return canvas
        .frame()
        .filter(
            frame ->
                Stage.SHARED
                    .scene()
                    .map(Scene::problem)
                    .equals(Optional.of(frame.scene().problem())));
  }

  private List<Integer> facilitiesAt(Event event) {
    Subject subject =
        frame()
            .map(frame -> frame.drawing().subjectAt(canvas.viewport().at(event.x, event.y)))
            .orElse(Subject.NONE);
    if (subject instanceof Subject.OfFacility facility) {
      return List.of(facility.index());
    } else if (subject instanceof Subject.OfFlow flow) {
      return List.of(flow.first(), flow.second());
    }
    return subject instanceof Subject.OfBreach breach ? breach.item().facilities() : List.of();
  }

  private void press(Event event) {
    canvas.setFocus();
    cancel();
    List<Integer> hit = event.button == 2 ? List.of() : facilitiesAt(event);
    held = hit.size() == 1 ? OptionalInt.of(hit.get(0)) : OptionalInt.empty();
    if (held.isPresent() || event.button == 3) {
      Stage.SHARED.select(hit);
    }
    pressed = event.button <= 2 ? new Point(event.x, event.y) : null;
  }

  private void move(Event event) {
    Point from = pressed;
    if (from == null) {
      boolean movable =
          facilitiesAt(event).size() == 1
              && frame().map(frame -> frame.scene().layout()).isPresent();
      canvas.setCursor(movable ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      return;
    }
    if (!panning && canvas.drag().isEmpty()) {
      if (Math.hypot(event.x - from.x, event.y - from.y) < SLACK) {
        return;
      }
      begin(from);
    }
    canvas.drag().ifPresent(drag -> drag.moveTo(canvas.viewport().at(event.x, event.y)));
    if (panning) {
      canvas.pan(event.x - from.x, event.y - from.y);
      pressed = new Point(event.x, event.y);
    }
  }

  private void begin(Point from) {
    Frame frame = frame().orElse(null);
    Layout layout = Stage.SHARED.scene().map(Scene::layout).orElse(null);
    panning = frame == null || layout == null || held.isEmpty();
    if (frame != null && layout != null && held.isPresent()) {
      canvas.setDrag(
          new Drag(
              frame.plan(),
              layout,
              held.getAsInt(),
              canvas.viewport().at(from.x, from.y),
              pricing,
              canvas::redraw));
    }
    canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
  }

  private void release(Event event) {
    if (pressed != null && event.button == 1 && !panning && canvas.drag().isEmpty()) {
      Stage.SHARED.select(facilitiesAt(event));
    }
    letGo();
  }

  private void cancel() {
    canvas.drag().filter(Drag::current).ifPresent(Drag::cancel);
    letGo();
  }

  private void letGo() {
    pressed = null;
    panning = false;
    canvas.setDrag(null);
    canvas.setCursor(null);
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ESC -> cancel();
      case SWT.ARROW_LEFT -> nudge(-1, 0);
      case SWT.ARROW_RIGHT -> nudge(1, 0);
      case SWT.ARROW_UP -> nudge(0, 1);
      case SWT.ARROW_DOWN -> nudge(0, -1);
      default -> type(event.character);
    }
  }

  private void type(char character) {
    switch (character) {
      case 'r', 'R' -> turn();
      case '+', '=' -> canvas.zoom(ZOOM_STEP);
      case '-' -> canvas.zoom(1 / ZOOM_STEP);
      case '0' -> canvas.fit();
      default -> {}
    }
  }

  /** Moves the selected facility by a cell, or else the view. */
  private void nudge(int right, int up) {
    if (canvas.drag().isEmpty()
        && !place(
            (grid, at) ->
                Moves.snapped(grid, at, at.x() + right * grid.cell(), at.y() + up * grid.cell()))) {
      canvas.pan(-right * PAN_STEP, up * PAN_STEP);
    }
  }
}
