package org.laydown.dsl.editor.drafting;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.BoundaryStatement;
import org.laydown.dsl.syntax.ast.Coordinates;
import org.laydown.dsl.syntax.ast.Corners;
import org.laydown.dsl.syntax.ast.FacilityStatement;
import org.laydown.dsl.syntax.ast.JunctionStatement;
import org.laydown.dsl.syntax.ast.LocationStatement;
import org.laydown.dsl.syntax.ast.Outline;
import org.laydown.dsl.syntax.ast.ZoneStatement;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Point;

/** Finds the points of a text that can be dragged. Those from a drawing or a table cannot. */
final class Handles {
  private final Context context;
  private final Frame frame;
  private final List<Handle> found = new ArrayList<>();

  private Handles(Context context, Frame frame) {
    this.context = context;
    this.frame = frame;
  }

  static List<Handle> of(Context context, Frame frame) {
    Handles handles = new Handles(context, frame);
    for (LocationStatement location : context.statements(LocationStatement.class)) {
      handles.point(Handle.titleOfLocation(location.getName().getText()), location.getPosition());
    }
    for (JunctionStatement junction : context.statements(JunctionStatement.class)) {
      handles.point("Junction " + junction.getName().getText(), junction.getPosition());
    }
    for (FacilityStatement facility : context.statements(FacilityStatement.class)) {
      facility
          .getDoors()
          .forEach(door -> handles.point("Door of " + facility.getName().getText(), door));
      handles.corners("Corner of " + facility.getName().getText(), facility.getOutline());
    }
    for (ZoneStatement zone : context.statements(ZoneStatement.class)) {
      handles.corners("Corner of " + zone.getName().getText(), zone.getOutline());
    }
    for (BoundaryStatement boundary : context.statements(BoundaryStatement.class)) {
      handles.corners("Corner of the boundary", boundary.getOutline());
    }
    return List.copyOf(handles.found);
  }

  private void point(String title, @Nullable Coordinates written) {
    if (written != null) {
      Span span = context.parsed().span(written);
      found.add(new Handle(title, at(written), List.of(), -1, false, span.offset(), span.length()));
    }
  }

  /** Two of a rectangle's corners are not written, so a drag of any writes both anew. */
  private void corners(String title, @Nullable Outline outline) {
    if (!(outline instanceof Corners corners) || corners.getPoints().size() < 2) {
      return;
    }
    List<Point> written = corners.getPoints().stream().map(this::at).toList();
    boolean rectangle = written.size() == 2;
    List<Point> all = rectangle ? Shapes.rectangle(frame, written.get(0), written.get(1)) : written;
    for (int i = 0; i < all.size(); i++) {
      Span span = context.parsed().span(rectangle ? corners : corners.getPoints().get(i));
      found.add(new Handle(title, all.get(i), all, i, rectangle, span.offset(), span.length()));
    }
  }

  private Point at(Coordinates written) {
    return new Point(context.inSiteUnit(written.getX()), context.inSiteUnit(written.getY()));
  }
}
