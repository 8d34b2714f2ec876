package org.laydown.solver.ground.access;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Access;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.geometry.Segment;
import org.laydown.solver.ground.Building;
import org.laydown.solver.ground.Ground;
import org.laydown.solver.ground.Lazy;
import org.laydown.solver.score.Limited;
import org.laydown.solver.score.Slack;

/** The rule that a disc can roll from a source to each of some facilities. */
public final class DiscAccess implements Access, Limited {
  private record Shown(Layout layout, Routes routes) {}

  private final Ground ground;
  private final List<Integer> facilities;
  private final Set<Integer> targets;
  private final Origin origin;
  private final double width;
  private final Lazy<FixedAccess> fixed;

  /** The routes of the layout that was last asked about, since a plan shows them all. */
  private volatile @Nullable Shown shown;

  public DiscAccess(Ground ground, Collection<Integer> facilities, Origin origin, double width) {
    if (!(width > 0) || Double.isInfinite(width)) {
      throw new IllegalArgumentException(
          "A way in cannot be " + width + " wide. Make it positive.");
    }
    this.ground = ground;
    this.origin = origin;
    this.width = width;
    this.facilities =
        facilities.stream()
            .filter(f -> !origin.equals(new Origin.Facility(f)))
            .distinct()
            .sorted()
            .toList();
    targets = Set.copyOf(this.facilities);
    fixed = new Lazy<>(() -> new FixedAccess(ground, origin, width));
  }

  public Ground ground() {
    return ground;
  }

  public Origin origin() {
    return origin;
  }

  /** Passages for one thread to move facilities in, with only the buildings down. */
  public Passages passages() {
    return new Passages(fixed.get(), ground.facilities());
  }

  @Override
  public List<Integer> facilities() {
    return facilities;
  }

  @Override
  public double width() {
    return width;
  }

  /** All, since any facility can stand in the way. */
  @Override
  public Set<Integer> reads() {
    return IntStream.range(0, ground.facilities()).boxed().collect(Collectors.toSet());
  }

  @Override
  public boolean concerns(int facility) {
    return targets.contains(facility);
  }

  @Override
  public Set<Integer> takenAsFixed() {
    return ground.buildings().stream().map(Building::facility).collect(Collectors.toSet());
  }

  @Override
  public double at(int facility, Placement placement) {
    Building building = ground.building(facility);
    boolean known =
        concerns(facility) && (building == null || building.footprint().equals(placement));
    return known && fixed.get().cutsOff(facility, (Footprint) placement) ? 1 : 0;
  }

  @Override
  public void forEachMatch(Layout layout, Matches matches) {
    Passages passages = passages(layout);
    for (int f : facilities) {
      if (!passages.reaches(f)) {
        matches.add(f, f, 1);
      }
    }
  }

  @Override
  public List<Point> route(Layout layout, int facility) {
    Shown last = shown;
    if (last == null || !last.layout().equals(layout)) {
      last = new Shown(layout, new Routes(fixedIn(layout), boxes(layout)));
      shown = last;
    }
    return last.routes().to(facility);
  }

  @Override
  public Optional<Pinch> pinch(Layout layout, int facility) {
    if (passages(layout).reaches(facility)) {
      return Optional.empty();
    }
    Ground standing = fixedIn(layout).ground;
    Point source =
        origin instanceof Origin.Zone zone
            ? zone.area().edges().nearest(centre(layout, facility))
            : centre(layout, ((Origin.Facility) origin).index());
    return Optional.of(
        PinchPoint.find(
            narrower -> new FixedAccess(standing, origin, narrower),
            width,
            boxes(layout),
            facility,
            Segment.between(centre(layout, facility), source)));
  }

  @Override
  public String detail(Layout layout, int facility) {
    return concerns(facility) ? pinch(layout, facility).map(this::describe).orElse("") : "";
  }

  @Override
  public Optional<Slack> tightest(Problem problem, Layout layout) {
    Ground standing = fixedIn(layout).ground;
    @Nullable Footprint[] boxes = boxes(layout);
    return WidestWay.find(
            width,
            facilities,
            tried -> Passages.of(new FixedAccess(standing, origin, tried), boxes))
        .map(
            way ->
                new Slack(
                    "The way to " + problem.facilities().get(way.facility()).name() + " is",
                    way.width(),
                    problem.unit(),
                    "wide",
                    Slack.Bound.AT_LEAST,
                    width));
  }

  private String describe(Pinch pinch) {
    if (pinch.width() == 0) {
      return "walled in";
    }
    // A gap that is only just too narrow must not read as wide enough.
    double gap = pinch.width();
    BigDecimal rounded = BigDecimal.valueOf(gap).round(new MathContext(3));
    for (int digits = 4; rounded.doubleValue() >= width && digits < 12; digits++) {
      rounded = BigDecimal.valueOf(gap).round(new MathContext(digits));
    }
    return "the way in narrows to " + rounded.stripTrailingZeros().toPlainString();
  }

  private Passages passages(Layout layout) {
    return Passages.of(fixedIn(layout), boxes(layout));
  }

  /** A building that a layout puts elsewhere is a rectangle there, like a movable facility. */
  private FixedAccess fixedIn(Layout layout) {
    List<Building> standing = ground.buildings().stream().filter(b -> stands(b, layout)).toList();
    return standing.size() == ground.buildings().size()
        ? fixed.get()
        : new FixedAccess(ground.with(standing), origin, width);
  }

  private @Nullable Footprint[] boxes(Layout layout) {
    @Nullable Footprint[] boxes = new Footprint[layout.placements().size()];
    for (int f = 0; f < boxes.length; f++) {
      Building building = ground.building(f);
      boxes[f] = building != null && stands(building, layout) ? null : (Footprint) layout.of(f);
    }
    return boxes;
  }

  private static boolean stands(Building building, Layout layout) {
    return building.footprint().equals(layout.of(building.facility()));
  }

  private static Point centre(Layout layout, int facility) {
    Footprint at = (Footprint) layout.of(facility);
    return new Point(at.centreX(), at.centreY());
  }
}
