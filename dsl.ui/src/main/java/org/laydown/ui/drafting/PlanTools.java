package org.laydown.ui.drafting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.editor.drafting.Draft;
import org.laydown.dsl.editor.drafting.Drafting;
import org.laydown.dsl.editor.drafting.Handle;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.notation.Numbers;
import org.laydown.report.plan.Plan;
import org.laydown.report.plan.Snapping;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.ui.canvas.DrawingCanvas;
import org.laydown.ui.canvas.Painter;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.SitePhase;

/** Measures and draws on the plan with the mouse, and tells where the pointer is. */
public final class PlanTools {
  private final DrawingCanvas canvas;
  private final Supplier<Optional<Plan>> plan;
  private final ToolStrip strip;
  private final DraftedText text;
  private final Runnable changed;
  private final List<Point> points = new ArrayList<>();
  private Tool tool = Tool.SELECT;
  private Snapping.@Nullable Snap pointer;

  /** The first end of a road between locations. */
  private @Nullable String roadEnd;

  /** The text whose handles are shown, and the one that is being dragged. */
  private @Nullable Drafting reshaped;

  private @Nullable Handle held;
  private Point grabbedAt = new Point(0, 0);
  private int phase;

  /** The site that the tool, the pointer and the points belong to. */
  private Optional<Path> site = Optional.empty();

  /**
   * Adds the strip of tools to the canvas's parent.
   *
   * @param changed is told when {@link #canUndo} may have changed
   */
  public PlanTools(
      DrawingCanvas canvas, Supplier<Optional<Plan>> plan, IWorkbenchPage page, Runnable changed) {
    this.canvas = canvas;
    this.plan = plan;
    this.changed = changed;
    strip = new ToolStrip(canvas.getParent(), this::choose);
    text = new DraftedText(page, strip::say);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseExit, event -> point(null));
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.Paint, this::paint);
  }

  /** Whether a tool has the left button, so that it neither selects nor drags facilities. */
  public boolean active() {
    return tool != Tool.SELECT;
  }

  public boolean canUndo() {
    return text.canUndo();
  }

  /** Takes the last draft out of the text again. */
  public void undo() {
    text.undo();
  }

  /** Says that another drawing is on show. */
  public void refresh() {
    Optional<Path> onShow = PlanModel.SHARED.scene().map(scene -> scene.site().file());
    if (!onShow.equals(site)) {
      site = onShow;
      point(null);
      choose(Tool.SELECT);
    }
    if (!usable(tool)) {
      choose(Tool.SELECT);
    }
    strip.show(tool, this::usable);
    int shown = PlanModel.SHARED.phase().map(SitePhase::index).orElse(0);
    if (tool == Tool.RESHAPE
        && (reshaped == null || shown != phase || !DraftedText.current(reshaped))) {
      phase = shown;
      held = null;
      text.read(
          read -> {
            reshaped = read;
            canvas.redraw();
          });
    }
  }

  private boolean usable(Tool some) {
    Problem problem = plan.get().map(Plan::problem).orElse(null);
    if (problem == null || (some.writes() && !DraftedText.writable())) {
      return some == Tool.SELECT;
    }
    return some.suits(Snapping.hasGrid(problem), toScale(), !problem.surveys().isEmpty());
  }

  private boolean toScale() {
    return canvas.drawing().filter(Drawing::toScale).isPresent();
  }

  private boolean onGrid() {
    return plan.get().map(Plan::problem).filter(Snapping::hasGrid).isPresent();
  }

  private void choose(Tool next) {
    tool = next;
    reshaped = null;
    startAgain();
    changed.run();
    refresh();
    if (active()) {
      canvas.setFocus();
    }
  }

  private void startAgain() {
    forget();
    String keys = snaps() ? " Shift: no snapping. Esc ends." : " Esc ends.";
    strip.say(active() ? tool.title + ": " + tool.hint(onGrid()) + keys : "");
  }

  private boolean snaps() {
    return active() && tool != Tool.PICK;
  }

  private void forget() {
    points.clear();
    roadEnd = null;
    held = null;
    canvas.redraw();
  }

  private double pixel() {
    return canvas.viewport().pixel();
  }

  private Point under(Event event) {
    return canvas.viewport().at(event.x, event.y);
  }

  private void move(Event event) {
    Drawing drawing = canvas.drawing().orElse(null);
    Plan shown = plan.get().orElse(null);
    if (drawing != null && shown != null) {
      boolean snapping = snaps() && (event.stateMask & SWT.SHIFT) == 0;
      point(
          snapping
              ? Snapping.of(shown.problem(), drawing, under(event), pixel())
              : Snapping.free(under(event), pixel()));
    }
  }

  private void point(Snapping.@Nullable Snap snap) {
    pointer = snap;
    strip.showPosition(
        snap == null || !toScale()
            ? ""
            : Numbers.rounded(snap.at().x(), 3) + ", " + Numbers.rounded(snap.at().y(), 3));
    if (active()) {
      canvas.redraw();
    }
  }

  private void press(Event event) {
    move(event);
    if (!active() || event.button != 1 || pointer == null) {
      return;
    }
    canvas.setFocus();
    Point at = pointer.at();
    if (tool == Tool.RESHAPE) {
      grabbedAt = under(event);
      held = handleAt(grabbedAt).orElse(null);
    } else if (tool == Tool.DOOR) {
      door(under(event));
    } else if (tool == Tool.PICK) {
      pick(under(event));
    } else if (tool == Tool.ROAD && !onGrid()) {
      road(under(event));
    } else {
      add(at);
    }
  }

  /** A second click on the last point ends a shape, and so does one on the first of an outline. */
  private void add(Point at) {
    if (points.size() == tool.points) {
      points.clear();
    }
    if (!points.isEmpty()
        && (near(at, points.get(points.size() - 1), 2)
            || (tool.outlines() && near(at, points.get(0), 2)))) {
      finish();
      return;
    }
    points.add(at);
    if (points.size() == tool.points) {
      finish();
    }
  }

  private void finish() {
    if (points.size() < Math.min(2, tool.points) || points.isEmpty()) {
      return;
    }
    if (tool == Tool.MEASURE) {
      Point from = points.get(0);
      Point to = points.get(1);
      strip.say(
          "Distance "
              + length(from, to)
              + ": "
              + Numbers.rounded(Math.abs(to.x() - from.x()), 2)
              + " across and "
              + Numbers.rounded(Math.abs(to.y() - from.y()), 2)
              + " up.");
      return;
    }
    Tool used = tool;
    List<Point> drawn = List.copyOf(points);
    text.read(read -> write(read, new Drafter(canvas.getShell(), read).drawn(used, drawn)));
  }

  private void write(Drafting read, Optional<Draft> draft) {
    draft.ifPresent(change -> text.write(read, change));
    if (!canvas.isDisposed()) {
      forget();
      changed.run();
    }
  }

  private void door(Point at) {
    Snapping.Wall wall =
        canvas.drawing().flatMap(drawing -> Snapping.wall(drawing, at, pixel())).orElse(null);
    if (wall == null) {
      strip.say("Only a fixed facility has doors. Click the wall of one.");
      return;
    }
    String name = plan.get().orElseThrow().problem().facilities().get(wall.facility()).name();
    text.read(read -> write(read, Optional.of(read.door(name, wall.at()))));
  }

  private void pick(Point at) {
    text.ask(
        read -> read.outlineAt(at),
        (read, found) ->
            found.ifPresentOrElse(
                outline -> {
                  points.clear();
                  points.addAll(outline.corners());
                  canvas.redraw();
                  write(read, new Drafter(canvas.getShell(), read).picked(outline));
                },
                () -> strip.say("No closed outline of the drawing lies round this point.")));
  }

  private void road(Point at) {
    Optional<String> location = plan.get().flatMap(shown -> Snapping.location(shown, at));
    double reach = Snapping.REACH * pixel();
    boolean positioned = toScale();
    text.read(
        read -> {
          String end =
              read.junctionAt(at, reach).filter(name -> positioned).or(() -> location).orElse(null);
          if (end == null) {
            strip.say("A road runs between locations and junctions. Draw a junction here first.");
          } else if (roadEnd == null) {
            roadEnd = end;
            points.add(at);
          } else {
            write(read, Optional.of(read.road(roadEnd, end)));
          }
        });
  }

  /** The nearest handle within reach, or else that of the location which the point lies in. */
  private Optional<Handle> handleAt(Point at) {
    List<Handle> handles = reshaped == null ? List.of() : reshaped.handles();
    Optional<String> location = plan.get().flatMap(shown -> Snapping.location(shown, at));
    return handles.stream()
        .filter(handle -> near(handle.at(), at, Snapping.REACH))
        .min(Comparator.comparingDouble(handle -> distance(handle.at(), at)))
        .or(
            () ->
                location.flatMap(
                    name ->
                        handles.stream().filter(handle -> handle.isOfLocation(name)).findFirst()));
  }

  private void release(Event event) {
    Handle handle = held;
    Drafting read = reshaped;
    if (handle != null && read != null && event.button == 1) {
      move(event);
      boolean moved = !near(under(event), grabbedAt, 3);
      write(
          read,
          moved && pointer != null
              ? Optional.of(read.move(handle, pointer.at()))
              : Optional.empty());
    }
  }

  private void key(Event event) {
    if (!active()) {
      return;
    }
    if (event.keyCode == SWT.ESC && points.isEmpty() && held == null) {
      choose(Tool.SELECT);
    } else if (event.keyCode == SWT.ESC) {
      startAgain();
    } else if ((event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR)
        && points.size() > 1
        && tool.writes()) {
      finish();
    } else if (event.keyCode == SWT.BS && !points.isEmpty()) {
      points.remove(points.size() - 1);
      roadEnd = null;
      canvas.redraw();
    }
  }

  private void paint(Event event) {
    Problem problem = plan.get().map(Plan::problem).orElse(null);
    if (!active() || problem == null) {
      return;
    }
    ToolMarks marks = new ToolMarks(pixel());
    marks.sketch(
        tool,
        problem.frame(),
        points,
        pointer == null ? null : pointer.at(),
        toScale() ? this::length : null);
    if (reshaped != null) {
      reshaped.handles().forEach(handle -> marks.grip(handle.at()));
    }
    if (pointer != null && held != null) {
      marks.area(held.outlineWith(problem.frame(), pointer.at()));
      marks.line(List.of(held.at(), pointer.at()));
    }
    if (pointer != null && toScale()) {
      marks.snap(pointer);
    }
    marks
        .graphics()
        .forEach(
            new Painter(event.gc, canvas.viewport(), canvas.getClientArea(), Painter.isDark(canvas))
                ::paint);
  }

  private String length(Point from, Point to) {
    String unit = plan.get().map(shown -> shown.problem().unit()).orElse("");
    return (Numbers.rounded(distance(from, to), 2) + " " + unit).strip();
  }

  private boolean near(Point one, Point other, double pixels) {
    return distance(one, other) <= pixels * pixel();
  }

  private static double distance(Point one, Point other) {
    return Math.hypot(one.x() - other.x(), one.y() - other.y());
  }
}
