package org.laydown.dsl.input.drawings.dxf;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.drawings.shapes.Curve;
import org.laydown.dsl.input.drawings.shapes.Pen;
import org.laydown.dsl.input.drawings.shapes.Polyline;
import org.laydown.dsl.input.drawings.shapes.Shape;
import org.laydown.dsl.input.drawings.shapes.Shape.Kind;
import org.laydown.dsl.input.drawings.shapes.Transform;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.Excerpt;

/** Turns records into entities. It keeps what a VERTEX or an ATTRIB needs of the record before. */
final class EntityReader {
  private static final int CLOSED = 1;
  private static final int IN_SPACE = 8;
  private static final int MESH = 16 | 64;
  private static final int SPLINE_FRAME = 16;
  private static final int INVISIBLE = 1;
  private static final int CONSTANT = 2;

  private final SymbolTables tables;
  private final Encoding encoding;
  private final Pen pen = Shape.coarsestPen();
  private @Nullable OpenPolyline polyline;
  private @Nullable DxfLayer insertLayer;
  private boolean leftOut;

  /** A POLYLINE whose vertices are still coming. */
  private record OpenPolyline(
      DxfLayer layer,
      int flags,
      Transform plane,
      DoubleStream.Builder xyz,
      DoubleStream.Builder bulges) {}

  EntityReader(SymbolTables tables, Encoding encoding) {
    this.tables = tables;
    this.encoding = encoding;
  }

  /** Adds to the block what the record completes. */
  void read(String type, Tags tags, int line, Block block) throws BadFileException {
    if (type.equals("VERTEX") && (polyline != null || leftOut)) {
      if (polyline != null && !tags.flag(70, SPLINE_FRAME)) {
        double[] point = tags.point(10);
        polyline.xyz.add(point[0]).add(point[1]);
        polyline.xyz.add((polyline.flags & IN_SPACE) != 0 ? point[2] : 0);
        polyline.bulges.add(tags.number(42, 0));
      }
      return;
    }
    finish(block);
    if (type.equals("SEQEND") || (type.equals("ATTRIB") && leftOut)) {
      return;
    }
    boolean paperSpace = tags.integer(67) == 1;
    boolean hidden = paperSpace || tags.integer(60) == 1;
    if (!type.equals("ATTRIB")) {
      leftOut = hidden;
      insertLayer = null;
    }
    Entity entity = hidden ? null : entity(type, tags, line);
    if (entity != null) {
      block.entities.add(entity);
    }
  }

  /** Ends a polyline, also one whose SEQEND is missing. */
  void finish(Block block) {
    OpenPolyline open = polyline;
    if (open != null) {
      polyline = null;
      double[] xyz = open.xyz.build().toArray();
      Curve curve = new Polyline(xyz, open.bulges.build().toArray(), (open.flags & CLOSED) != 0);
      List<List<Curve>> paths = xyz.length == 0 ? List.of() : List.of(List.of(curve));
      block.entities.add(
          (open.flags & MESH) != 0
              ? new Entity.Unread(open.layer, "POLYLINE mesh")
              : drawn(open.layer, "POLYLINE", Kind.LINE, paths, open.plane));
    }
  }

  private @Nullable Entity entity(String type, Tags tags, int line) throws BadFileException {
    DxfLayer layer = tables.layer(tags, 8);
    return switch (type) {
      case "POLYLINE" -> {
        polyline =
            new OpenPolyline(
                layer,
                tags.integer(70),
                tags.flag(70, IN_SPACE)
                    ? Transform.IDENTITY
                    : Extrusion.plane(tags, tags.number(30, 0)),
                DoubleStream.builder(),
                DoubleStream.builder());
        yield null;
      }
      case "HATCH" -> {
        Kind kind =
            switch (tags.integer(75)) {
              case 1 -> Kind.OUTER_AREA;
              case 2 -> Kind.SOLID_AREA;
              default -> Kind.AREA;
            };
        Transform plane = Extrusion.plane(tags, tags.number(30, 0));
        yield drawn(layer, "HATCH", kind, Curves.hatchPaths(tags), plane);
      }
      case "POINT" -> new Entity.Point(layer);
      case "TEXT" -> text(layer, tags, 73);
      case "ATTRIB" ->
          tags.flag(70, INVISIBLE)
              ? null
              : text(layer.isZero() && insertLayer != null ? insertLayer : layer, tags, 74);
      // Unless it is constant, this only asks for the ATTRIB that each insert brings.
      case "ATTDEF" ->
          tags.flag(70, CONSTANT) && !tags.flag(70, INVISIBLE) ? text(layer, tags, 74) : null;
      case "MTEXT" ->
          written(layer, PlainText.ofMtext(encoding.decode(tags.longText())), tags.point(10));
      case "INSERT" -> insert(layer, tags, line);
      case "DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION" ->
          annotationBlock(layer, type, tags, Transform.IDENTITY, line);
      case "ACAD_TABLE" -> annotationBlock(layer, type, tags, moveTo(tags.vector(10)), line);
      case "VIEWPORT" -> null;
      default -> stroke(layer, type, tags);
    };
  }

  private Entity stroke(DxfLayer layer, String type, Tags tags) {
    Optional<Curve> curve;
    switch (type) {
      case "LINE" -> curve = Curves.through(tags, false, 10, 11);
      case "LWPOLYLINE" -> curve = Curves.polyline(tags, tags.flag(70, CLOSED));
      case "CIRCLE" -> curve = Curves.arc(tags, 0, 360);
      case "ARC" -> curve = Curves.arc(tags, tags.number(50, 0), tags.number(51, 360));
      case "ELLIPSE" -> curve = Curves.ellipse(tags);
      case "SPLINE" -> curve = Curves.spline(tags);
      case "LEADER" -> curve = Curves.polyline(tags, false);
      case "SOLID", "TRACE" -> curve = Curves.through(tags, true, 10, 11, fourth(tags), 12);
      case "3DFACE" -> curve = Curves.through(tags, true, 10, 11, 12, fourth(tags));
      default -> {
        return new Entity.Unread(layer, type.matches("\\w{1,40}") ? type : Excerpt.quoted(type));
      }
    }
    Transform plane =
        switch (type) {
          case "LWPOLYLINE" -> Extrusion.plane(tags, tags.number(38, 0));
          case "CIRCLE", "ARC", "SOLID", "TRACE" -> Extrusion.plane(tags, 0);
          default -> Transform.IDENTITY;
        };
    Kind kind =
        switch (type) {
          case "LEADER", "SOLID", "TRACE", "3DFACE" -> Kind.ANNOTATION;
          default -> Kind.LINE;
        };
    List<List<Curve>> paths = curve.isEmpty() ? List.of() : List.of(List.of(curve.get()));
    return drawn(layer, type, kind, paths, plane);
  }

  /** A triangle may leave out its fourth corner. */
  private static int fourth(Tags tags) {
    return tags.has(13) ? 13 : 12;
  }

  private Entity drawn(
      DxfLayer layer, String type, Kind kind, List<List<Curve>> paths, Transform plane) {
    return paths.isEmpty()
        ? new Entity.Unread(layer, "damaged " + type)
        : new Entity.Drawn(layer, type.intern(), Shape.of(kind, paths, pen), plane);
  }

  /** A text that is not set flush left on its base line is anchored at its second point. */
  private @Nullable Entity text(DxfLayer layer, Tags tags, int verticalCode)
      throws BadFileException {
    int horizontal = tags.integer(72);
    double[] at = tags.point(10);
    if (tags.has(11) && (horizontal != 0 || tags.integer(verticalCode) != 0)) {
      double[] second = tags.point(11);
      boolean stretched = horizontal == 3 || horizontal == 5;
      for (int axis = 0; axis < 3; axis++) {
        at[axis] = stretched ? (at[axis] + second[axis]) / 2 : second[axis];
      }
    }
    Transform plane = Extrusion.plane(tags, 0);
    double[] placed = {
      plane.x(at[0], at[1], at[2]), plane.y(at[0], at[1], at[2]), plane.z(at[0], at[1], at[2])
    };
    String text = encoding.decode(tags.bytes(1)).replace("\\P", "\n");
    return written(layer, PlainText.ofText(text), placed);
  }

  private static @Nullable Entity written(DxfLayer layer, String text, double[] at) {
    return text.isEmpty() ? null : new Entity.Written(layer, text, at);
  }

  private Entity insert(DxfLayer layer, Tags tags, int line) throws BadFileException {
    insertLayer = layer;
    double columnSpacing = tags.number(44, 0);
    double rowSpacing = tags.number(45, 0);
    return new Entity.Insert(
        layer,
        tables.block(tags),
        Extrusion.plane(tags, 0)
            .after(moveTo(tags.vector(10)))
            .after(Transform.rotation(tags.number(50, 0))),
        Transform.scaling(factor(tags, 41), factor(tags, 42), factor(tags, 43)),
        new Entity.Array(
            columnSpacing == 0 ? 1 : Math.max(1, tags.integer(70)),
            rowSpacing == 0 ? 1 : Math.max(1, tags.integer(71)),
            columnSpacing,
            rowSpacing),
        false,
        line);
  }

  /** No block can have a scale of 0, so programs write that for none. */
  private static double factor(Tags tags, int code) {
    double factor = tags.number(code, 1);
    return factor == 0 ? 1 : factor;
  }

  private Entity annotationBlock(
      DxfLayer layer, String type, Tags tags, Transform placement, int line)
      throws BadFileException {
    return tags.word(2).isEmpty()
        ? new Entity.Unread(layer, type)
        : new Entity.Insert(
            layer,
            tables.block(tags),
            placement,
            Transform.IDENTITY,
            Entity.Array.SINGLE,
            true,
            line);
  }

  private static Transform moveTo(double[] point) {
    return Transform.translation(point[0], point[1], point[2]);
  }
}
