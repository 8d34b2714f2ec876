package org.laydown.ui.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Layout;
import org.laydown.ui.runs.LatestRequest;
import org.laydown.ui.runs.PhaseRun;
import org.laydown.ui.runs.PlanModel;

/** What the mouse and the keys do on the plan. */
final class Gestures {
  static final double ZOOM_STEP = 1.25;

  /** A press that moves less than this many pixels is a click. */
  private static final int SLACK = 4;

  private static final int PAN_STEP = 40;

  private final PlanCanvas canvas;
  private final BooleanSupplier drafting;
  private final LatestRequest pricing;
  private @Nullable Point pressed;
  private OptionalInt held = OptionalInt.empty();
  private boolean panning;

  /**
   * @param drafting whether a tool has the left button
   */
  Gestures(PlanCanvas canvas, BooleanSupplier drafting) {
    this.drafting = drafting;
    this.canvas = canvas;
    pricing = new LatestRequest("Pricing moves", canvas);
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

  private static boolean movable(int facility) {
    return Mover.of(facility, PhaseRun.THIS_PHASE).isPresent();
  }

  /** Turns the facility that is being dragged, or else the selected one. */
  void turn() {
    if (canvas.drag().isPresent()) {
      canvas.drag().get().turn();
    } else {
      rotated().ifPresent(PlanModel.SHARED::move);
    }
  }

  boolean canTurn() {
    return rotated().isPresent();
  }

  /** Does something, after putting back any facility that is being dragged. */
  void afterDrag(Runnable work) {
    cancel();
    work.run();
  }

  private static Optional<Layout> rotated() {
    return Mover.selected().flatMap(mover -> mover.rotated(mover.at()).map(mover::to));
  }

  /** The frame on show, unless the model has turned to another site or phase. */
  private Optional<DrawnScene> frame() {
    return canvas
        .frame()
        .filter(frame -> PlanModel.SHARED.phase().equals(Optional.of(frame.phase())));
  }

  /** The facilities under the pointer, by their indices in the whole. */
  private List<Integer> facilitiesAt(Event event) {
    return frame()
        .map(
            frame ->
                frame.facilities(frame.drawing().subjectAt(canvas.viewport().at(event.x, event.y))))
        .orElse(List.of());
  }

  private void press(Event event) {
    if (event.button == 1 && drafting.getAsBoolean()) {
      return;
    }
    canvas.setFocus();
    cancel();
    List<Integer> hit = event.button == 2 ? List.of() : facilitiesAt(event);
    if (event.button == 1 && (event.stateMask & SWT.MOD1) != 0 && hit.size() == 1) {
      toggle(hit.get(0));
      return;
    }
    held =
        hit.size() == 1 && movable(hit.get(0)) ? OptionalInt.of(hit.get(0)) : OptionalInt.empty();
    boolean menuOfSelection =
        event.button == 3 && !hit.isEmpty() && PlanModel.SHARED.selection().containsAll(hit);
    if ((hit.size() == 1 || event.button == 3) && !menuOfSelection) {
      PlanModel.SHARED.select(hit);
    }
    pressed = event.button <= 2 ? new Point(event.x, event.y) : null;
  }

  private static void toggle(int facility) {
    Set<Integer> selection = new HashSet<>(PlanModel.SHARED.selection());
    if (!selection.remove(facility)) {
      selection.add(facility);
    }
    PlanModel.SHARED.select(selection);
  }

  private void move(Event event) {
    Point from = pressed;
    if (from == null) {
      List<Integer> hit = facilitiesAt(event);
      boolean movable = hit.size() == 1 && movable(hit.get(0));
      canvas.setCursor(restingCursor(movable));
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
    DrawnScene frame = frame().orElse(null);
    Mover mover =
        held.isEmpty() || frame == null
            ? null
            : Mover.of(held.getAsInt(), PlanModel.SHARED.phaseRun()).orElse(null);
    panning = mover == null;
    if (frame != null && mover != null) {
      canvas.setDrag(
          new Drag(
              frame.plan(), mover, canvas.viewport().at(from.x, from.y), pricing, canvas::redraw));
    }
    canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
  }

  private void release(Event event) {
    if (pressed != null && event.button == 1 && !panning && canvas.drag().isEmpty()) {
      PlanModel.SHARED.select(facilitiesAt(event));
    }
    canvas.drag().filter(Drag::current).ifPresent(Drag::drop);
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
    canvas.setCursor(restingCursor(false));
  }

  private @Nullable Cursor restingCursor(boolean overMovable) {
    if (drafting.getAsBoolean()) {
      return canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS);
    }
    return overMovable ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null;
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ESC -> cancel();
      case SWT.PAGE_UP -> afterDrag(() -> PhaseBar.step(-1));
      case SWT.PAGE_DOWN -> afterDrag(() -> PhaseBar.step(1));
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
    if (canvas.drag().isEmpty()) {
      Mover.selected()
          .flatMap(mover -> mover.phase().space().shifted(mover.at(), right, up).map(mover::to))
          .ifPresentOrElse(
              PlanModel.SHARED::move, () -> canvas.pan(-right * PAN_STEP, up * PAN_STEP));
    }
  }
}
