package org.laydown.dsl.editor.drafting;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.analysis.Analysis;
import org.laydown.dsl.analysis.BareGround;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.editor.edits.Replacement;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.ast.BoundaryStatement;
import org.laydown.dsl.syntax.ast.DrawingStatement;
import org.laydown.dsl.syntax.ast.DuringStatement;
import org.laydown.dsl.syntax.ast.FacilitiesStatement;
import org.laydown.dsl.syntax.ast.FacilityStatement;
import org.laydown.dsl.syntax.ast.GridStatement;
import org.laydown.dsl.syntax.ast.JunctionStatement;
import org.laydown.dsl.syntax.ast.LocationStatement;
import org.laydown.dsl.syntax.ast.LocationsStatement;
import org.laydown.dsl.syntax.ast.RoadStatement;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.syntax.ast.ZoneStatement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;

/**
 * Turns what is drawn on the plan of one phase into text. Each draft writes or changes one
 * statement, and leaves the rest as it is. Points are in the drawing's coordinates.
 */
public final class Drafting {
  private static final String NO_AREA =
      "The outline crosses itself or encloses nothing. Go round it once, corner by corner.";

  private static final Pattern ROTATABLE = Pattern.compile("\\s+rotatable\\b");

  /** What a new name is for. */
  public enum Named {
    FACILITY,
    ZONE,
    LOCATION,
    JUNCTION
  }

  /**
   * The name of something new.
   *
   * @param thisPhaseOnly whether it is there only in the phase that is shown
   */
  public record Naming(String name, boolean thisPhaseOnly) {}

  private final ParsedSite site;
  private final Context context;
  private final Inventory inventory;
  private final Frame frame;
  private final String phase;
  private final List<Handle> handles;

  public Drafting(Analysis analysis, int phaseIndex) {
    int index = Math.min(phaseIndex, analysis.phases().size() - 1);
    site = analysis.parsed();
    context = analysis.phases().get(index).context();
    inventory = analysis.phases().get(index).inventory();
    frame = inventory.space().frame();
    phase = analysis.schedule().map(schedule -> schedule.names().get(index)).orElse("");
    handles = site.errors().isEmpty() ? Handles.of(context, frame) : List.of();
  }

  /** What a plan can show of a site: its problem, or else its ground if it is only begun. */
  public static Optional<Problem> shown(Site site) {
    return site.problem().or(() -> BareGround.of(site));
  }

  /** The text that the drafts change. */
  public String text() {
    return site.text();
  }

  /** Whether the text can be changed safely, which it cannot while it has syntax errors. */
  public boolean possible() {
    return site.errors().isEmpty();
  }

  public boolean onGrid() {
    return inventory.space().grid().isPresent();
  }

  /** The phase's name; empty on a site without phases. */
  public String phase() {
    return phase;
  }

  public List<Handle> handles() {
    return handles;
  }

  /** The stem with the first number that gives a free name. */
  public String freeName(Named what, String stem) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> stem + number)
        .filter(name -> objection(what, name).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** Why a name cannot be used, if it cannot. */
  public Optional<String> objection(Named what, String name) {
    if (name.isBlank()) {
      return Optional.of("Give it a name.");
    }
    List<Kind> rivals =
        switch (what) {
          case FACILITY -> List.of(Kind.FACILITY, Kind.GROUP);
          case ZONE, LOCATION, JUNCTION ->
              List.of(Kind.ZONE, Kind.LOCATION, Kind.JUNCTION, Kind.GROUP);
        };
    boolean taken =
        rivals.stream()
            .anyMatch(
                kind -> context.symbols().find(kind, Names.normalize(name.strip())).isPresent());
    return taken
        ? Optional.of(Words.name(name.strip()) + " is taken. Choose another name.")
        : Optional.empty();
  }

  /** Two points are opposite corners of a rectangle. It replaces the boundary that holds now. */
  public Draft boundary(List<Point> corners) {
    return Shapes.encloses(frame, corners)
        ? boundary(Shapes.written(corners))
        : Draft.refused(NO_AREA);
  }

  public Draft boundary(PickedOutline outline) {
    return boundary(outline.clause());
  }

  private Draft boundary(String outline) {
    List<BoundaryStatement> old = context.statements(BoundaryStatement.class);
    if (!old.isEmpty()) {
      return Draft.of(replace(old.get(0).getOutline(), outline), "Changed the boundary.");
    }
    boolean othersHaveOne = !site.statements(BoundaryStatement.class).isEmpty();
    return Draft.of(
        add(
            "boundary " + outline,
            othersHaveOne,
            List.of(GridStatement.class, DrawingStatement.class)),
        "Added the boundary.");
  }

  public Draft zone(Naming name, List<Point> corners) {
    return Shapes.encloses(frame, corners)
        ? zone(name, "= " + Shapes.written(corners))
        : Draft.refused(NO_AREA);
  }

  public Draft zone(Naming name, PickedOutline outline) {
    return zone(name, outline.clause());
  }

  private Draft zone(Naming name, String outline) {
    return Draft.of(
        add(
            "zone " + written(name) + " " + outline,
            name.thisPhaseOnly(),
            List.of(ZoneStatement.class, BoundaryStatement.class)),
        "Added the zone. To keep it clear, write: block " + written(name));
  }

  /** On a grid, a road is a zone of some width along a line. */
  public Draft road(Naming name, List<Point> line, double width) {
    return Shapes.strip(line, width)
        .map(corners -> zone(name, corners))
        .orElse(
            Draft.refused("The road has no length, or closes a loop. Draw a loop as two roads."));
  }

  /** A road both ways between two locations or junctions. */
  public Draft road(String from, String to) {
    if (from.equals(to)) {
      return Draft.refused("A road needs two different ends.");
    }
    for (RoadStatement road : context.statements(RoadStatement.class)) {
      if (road.isBothWays()
          && Set.of(from, to)
              .equals(new HashSet<>(List.of(road.getFrom().getText(), road.getTo().getText())))) {
        return Draft.refused("Line " + context.line(road) + " has this road already.");
      }
    }
    return Draft.of(
        add(
            "road " + Names.write(from) + " <-> " + Names.write(to),
            false,
            List.of(RoadStatement.class, JunctionStatement.class, LocationStatement.class)),
        "Added the road.");
  }

  /** The name of the junction that lies within some distance of a point. */
  public Optional<String> junctionAt(Point point, double reach) {
    return context.statements(JunctionStatement.class).stream()
        .filter(junction -> junction.getPosition() != null)
        .filter(
            junction ->
                Math.hypot(
                        context.inSiteUnit(junction.getPosition().getX()) - point.x(),
                        context.inSiteUnit(junction.getPosition().getY()) - point.y())
                    <= reach)
        .map(junction -> junction.getName().getText())
        .findFirst();
  }

  public Draft location(String name, Point at) {
    return Draft.of(
        add(
            "location " + Names.write(name.strip()) + " at " + Shapes.written(List.of(at)),
            false,
            List.of(LocationStatement.class, LocationsStatement.class)),
        "Added the location.");
  }

  public Draft junction(String name, Point at) {
    return Draft.of(
        add(
            "junction " + Names.write(name.strip()) + " at " + Shapes.written(List.of(at)),
            false,
            List.of(JunctionStatement.class, LocationStatement.class)),
        "Added the junction. Join it with the Road tool.");
  }

  /** A facility that is free to move, as large as the rectangle between two points. */
  public Draft facility(Naming name, Point one, Point other) {
    if (!Shapes.encloses(frame, List.of(one, other))) {
      return Draft.refused("The rectangle has no area. Click two opposite corners.");
    }
    double width = Math.abs(frame.toGrid(one).x() - frame.toGrid(other).x());
    double height = Math.abs(frame.toGrid(one).y() - frame.toGrid(other).y());
    String size =
        onGrid()
            ? "size " + Shapes.written(width) + " x " + Shapes.written(height)
            : "area " + Shapes.written(width * height);
    return facility(name, size, "Added " + written(name) + ", " + size + ". Run finds it a place.");
  }

  /** A facility that is fixed where it is drawn. */
  public Draft building(Naming name, List<Point> corners) {
    if (!Shapes.encloses(frame, corners)) {
      return Draft.refused(NO_AREA);
    }
    return facility(name, "outline " + Shapes.written(corners), "Added the building.");
  }

  public Draft building(Naming name, PickedOutline outline) {
    return facility(name, outline.clause(), "Added the building.");
  }

  private Draft facility(Naming name, String shape, String message) {
    return Draft.of(
        add(
            "facility " + written(name) + " " + shape,
            name.thisPhaseOnly(),
            List.of(FacilityStatement.class, FacilitiesStatement.class)),
        message);
  }

  /** Gives a fixed facility one more door. */
  public Draft door(String facility, Point at) {
    for (FacilityStatement statement : context.statements(FacilityStatement.class)) {
      if (statement.getName().getText().equals(facility)) {
        int end =
            Stream.<@Nullable EObject>concat(
                    Stream.of(
                        statement.getName(),
                        statement.getLabel(),
                        statement.getArea(),
                        statement.getSize(),
                        statement.getOutline()),
                    statement.getDoors().stream())
                .filter(Objects::nonNull)
                .mapToInt(part -> site.span(part).end())
                .max()
                .orElseThrow();
        Matcher rotatable = ROTATABLE.matcher(site.text()).region(end, site.span(statement).end());
        String door =
            (statement.getDoors().isEmpty() ? " door " : " ") + Shapes.written(List.of(at));
        return Draft.of(
            new Replacement(rotatable.lookingAt() ? rotatable.end() : end, 0, door),
            "Added a door to " + Words.name(facility) + ".");
      }
    }
    return Draft.refused(
        Words.name(facility)
            + " is declared with others or in a table. For a door, give it a \"facility\" statement of its own.");
  }

  /**
   * The smallest outline of the survey round a point. On a large drawing the first call is slow.
   */
  public Optional<PickedOutline> outlineAt(Point point) {
    return PickedOutline.at(context.drawings().layers(), point);
  }

  /** Puts one of the {@link #handles} elsewhere. */
  public Draft move(Handle handle, Point to) {
    List<Point> points = handle.opposite().map(other -> lowerFirst(other, to)).orElse(List.of(to));
    if (handle.corner() >= 0
        && !Shapes.encloses(
            frame, handle.opposite().isPresent() ? points : handle.outlineWith(frame, to))) {
      return Draft.refused("There the outline would cross itself or enclose nothing.");
    }
    return Draft.of(
        new Replacement(handle.offset(), handle.length(), Shapes.written(points)),
        handle.title() + " is now at " + Shapes.written(List.of(to)) + ".");
  }

  /** A rectangle is written from its lower left corner to its upper right one. */
  private List<Point> lowerFirst(Point one, Point other) {
    Point a = frame.toGrid(one);
    Point b = frame.toGrid(other);
    return List.of(
        frame.toDrawing(new Point(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()))),
        frame.toDrawing(new Point(Math.max(a.x(), b.x()), Math.max(a.y(), b.y()))));
  }

  private Replacement add(
      String statement, boolean thisPhaseOnly, List<Class<? extends Statement>> after) {
    return thisPhaseOnly && !phase.isEmpty()
        ? Insertion.of(
            site,
            "during " + Names.write(phase) + " { " + statement + " }",
            List.of(DuringStatement.class))
        : Insertion.of(site, statement, after);
  }

  private Replacement replace(EObject part, String text) {
    return new Replacement(site.span(part).offset(), site.span(part).length(), text);
  }

  private static String written(Naming name) {
    return Names.write(name.name().strip());
  }
}
