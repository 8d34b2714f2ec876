package org.laydown.report.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.laydown.report.content.Wording;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Colour;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Labels;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Legend;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.Sketch;
import org.laydown.report.drawing.Style;
import org.laydown.report.drawing.Subject;
import org.laydown.report.explain.ExplainedMatch;
import org.laydown.report.notation.Numbers;
import org.laydown.report.space.BaseMap;
import org.laydown.report.space.DrawnFacility;
import org.laydown.report.space.FixedFacilities;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;

/**
 * Draws a site in the drawing's coordinates, with north up. Making one does the work that no layout
 * changes, so keep it while the problem stays the same. It is immutable and may be used from any
 * thread.
 */
public final class Plan {

  private static final int BREACHES_IN_TOOLTIP = 6;

  /** How far beyond the site a sheet shows a crane's reach, as a part of the site's length. */
  private static final double OVERSAIL = 0.1;

  private final Problem problem;
  private final ReportSpace space;
  private final BaseMap baseMap;
  private final FlowLines flows;
  private final AccessRoutes access;
  private final Figure.Strokes survey;
  private final Map<Integer, Placement> fixed;
  private final PlanSeries series;
  private final boolean byName;

  /** Null for a legend below the plan and as wide as that. */
  private final @Nullable LegendRoom room;

  /** The plan of the problem with this index in a series. */
  Plan(Problem problem, PlanSeries series, int index) {
    this.problem = problem;
    this.series = series;
    space = ReportSpace.of(problem);
    baseMap = series.baseMaps().get(index);
    flows = new FlowLines(problem);
    access = new AccessRoutes(problem);
    survey = Underlay.clipped(baseMap.toScale() ? problem.surveys() : List.of(), series.extent());
    fixed = FixedFacilities.of(problem);
    byName = false;
    room = null;
  }

  private Plan(Plan other, boolean byName, @Nullable LegendRoom room) {
    problem = other.problem;
    series = other.series;
    space = other.space;
    baseMap = other.baseMap;
    flows = other.flows;
    access = other.access;
    survey = other.survey;
    fixed = other.fixed;
    this.byName = byName;
    this.room = room;
  }

  /** The plan of a problem without phases. One that has them takes {@link PhasePlans}. */
  public static Plan of(Problem problem) {
    if (problem.phases().isPresent()) {
      throw new IllegalArgumentException("A site with phases has a plan for each. Use PhasePlans.");
    }
    return new Plan(problem, PlanSeries.of(List.of(problem), false), 0);
  }

  /** This plan with each facility's name in place of its label. */
  public Plan byName() {
    return new Plan(this, true, room);
  }

  /** This plan with its legend where a view has room for it. */
  public Plan legendIn(LegendRoom other) {
    return new Plan(this, byName, other);
  }

  public Problem problem() {
    return problem;
  }

  /** Around the site, without the legend. It is the same for every layout. */
  public Box extent() {
    return series.extent();
  }

  /** Where a facility at this placement is drawn, in the problem's axes. */
  public Box box(Placement placement) {
    return baseMap.box(placement);
  }

  /** The location whose box holds a point, taken or not; never one on a grid. */
  public Optional<Placement> locationAt(Point point) {
    return baseMap.locationAt(point);
  }

  /** A layout, at the size of a page. */
  public Drawing draw(Layout layout) {
    return draw(PlanContent.of(problem, layout, Map.of()), pixel(), Medium.FILE);
  }

  /** A layout, with text and lines sized for a view in which a pixel is this many units long. */
  public Drawing draw(Layout layout, double pixel) {
    return draw(PlanContent.of(problem, layout, Map.of()), pixel, Medium.VIEW);
  }

  /** A layout for a file, at another size than a page's. */
  public Drawing drawForFile(Layout layout, double pixel) {
    return draw(PlanContent.of(problem, layout, Map.of()), pixel, Medium.FILE);
  }

  /** A layout at the size of a page, with an arrow for each move from another in place of flows. */
  public Drawing drawChange(Layout from, Layout to) {
    return draw(PlanContent.of(problem, to, PlanContent.placements(from)), pixel(), Medium.FILE);
  }

  /** Like {@link #drawChange(Layout, Layout)}, at another size. */
  public Drawing drawChangeForFile(Layout from, Layout to, double pixel) {
    return draw(PlanContent.of(problem, to, PlanContent.placements(from)), pixel, Medium.FILE);
  }

  /** Like {@link #drawChange(Layout, Layout)}, for a view. */
  public Drawing drawChange(Layout from, Layout to, double pixel) {
    return draw(PlanContent.of(problem, to, PlanContent.placements(from)), pixel, Medium.VIEW);
  }

  /**
   * The site before any search, with its fixed facilities and as much of today's layout as given.
   */
  public Drawing preview() {
    return draw(today(), pixel(), Medium.FILE);
  }

  /** Like {@link #preview()}, for a view. */
  public Drawing preview(double pixel) {
    return draw(today(), pixel, Medium.VIEW);
  }

  private PlanContent today() {
    Map<Integer, Placement> placed = new TreeMap<>();
    for (int f = 0; f < problem.facilities().size(); f++) {
      if (problem.current(f).isPresent()) {
        placed.put(f, problem.current(f).get());
      }
    }
    new TreeMap<>(fixed)
        .forEach(
            (f, at) -> {
              if (problem.holds(at) > 1 || !placed.containsValue(at)) {
                placed.putIfAbsent(f, at);
              }
            });
    return placed.size() == problem.facilities().size()
        ? PlanContent.of(problem, new Layout(List.copyOf(placed.values())), Map.of())
        : new PlanContent(placed, Map.of(), List.of(), ChangeMarks.NONE);
  }

  /** Each facility's name in small print, for a format that has no tooltips. */
  List<Figure.Text> smallNames(Layout layout) {
    Labels labels = new Labels(new Sketch(extent(), series.pixel()).inAxes(problem.frame()));
    List<Figure.Text> names = new ArrayList<>();
    baseMap
        .facilities(PlanContent.placements(layout))
        .forEach(
            (f, at) -> names.add(labels.smallPrint(at.room(), problem.facilities().get(f).name())));
    return names;
  }

  /** The length of a pixel at which the site fills a page and its labels can be read. */
  public double pixel() {
    return series.pixel();
  }

  /** The length of a pixel at which the site takes at most so many, and no more than a page. */
  public double pixelWithin(double width, double height) {
    return Math.max(pixel(), Math.max(extent().width() / width, extent().height() / height));
  }

  /** A layout for a printed sheet. */
  public Draft draft(Layout layout, double pixel, Medium medium) {
    return draft(PlanContent.of(problem, layout, Map.of()), pixel, medium);
  }

  /** Draws a plan with its legend close to it. */
  Drawing draw(PlanContent content, double pixel, Medium medium) {
    Draft draft = draft(content, pixel, medium);
    if (draft.toScale()
        && (!problem.surveys().isEmpty() || !problem.frame().equals(Frame.IDENTITY))) {
      draft.legend().northArrow(extent());
    }
    if (room == null) {
      draft.drawNotes(draft.page(), extent());
    } else if (room.beside()) {
      draft.drawNotesBeside(room.width());
    } else {
      draft.drawNotesBelow(Box.around(extent().centre(), room.width() * pixel, 0));
    }
    return draft.finish();
  }

  Draft draft(PlanContent content, double pixel, Medium medium) {
    Map<Integer, Placement> placed = content.placed();
    Map<Integer, Placement> before = content.before();
    List<ExplainedMatch> breaches = content.breaches();
    Sketch page = new Sketch(extent(), pixel);
    if (medium == Medium.PAPER || medium == Medium.INDEX) {
      // What reaches far beyond the site would cost the sheet its scale.
      page.clip(Layer.CLEARANCES, extent());
      page.clip(
          Layer.REACH, extent().grown(OVERSAIL * Math.max(extent().width(), extent().height())));
    }
    Sketch sketch = page.inAxes(problem.frame());
    Labels labels = new Labels(sketch);
    Legend legend = new Legend(page);
    Map<Integer, DrawnFacility> drawn = baseMap.facilities(placed);
    Set<String> groups =
        problem.facilities().stream().map(Facility::group).collect(Collectors.toSet());
    series
        .groups()
        .forEach(
            (name, hue) -> {
              if (groups.contains(name)) {
                legend.explain(groupStyle(sketch, hue), name);
              }
            });
    placed.forEach(
        (f, at) -> facility(sketch, legend, f, at, Objects.requireNonNull(drawn.get(f)), breaches));
    baseMap.draw(sketch, labels, legend, placed);
    if (before.isEmpty()) {
      flows.draw(sketch, legend, placed, drawn);
    }
    Map<Integer, DrawnFacility> were = baseMap.facilities(before);
    before.forEach(
        (f, was) -> {
          // One that shares a location has another part of it when its neighbours change.
          boolean shared = problem.holds(was) > 1;
          Placement is = placed.getOrDefault(f, was);
          Box from =
              shared && !is.equals(was) ? Objects.requireNonNull(were.get(f)).box() : box(was);
          Marks.move(
              sketch,
              legend,
              from,
              problem.holds(is) > 1 && !is.equals(was)
                  ? Objects.requireNonNull(drawn.get(f)).box()
                  : box(is));
        });
    content.changes().draw(sketch, labels, legend);
    Marks.breaches(sketch, legend, breaches, drawn);
    FacilityLabels names = new FacilityLabels(problem.facilities(), drawn, labels, byName);
    List<String> key = List.of();
    if (medium == Medium.PAPER) {
      key = names.withLeadersOrKey();
    } else if (medium != Medium.INDEX) {
      names.withoutKey();
    }
    content.changes().label(labels, drawn.values());
    int unplaced = problem.facilities().size() - placed.size();
    if (unplaced == 0) {
      access.draw(sketch, labels, legend, new Layout(List.copyOf(placed.values())));
    }
    baseMap.label(sketch, labels, placed);
    if (unplaced == 0 && before.isEmpty() && medium != Medium.VIEW && baseMap.toScale()) {
      Dimensions.draw(sketch, labels, problem, new Layout(List.copyOf(placed.values())), drawn);
    }
    if (!survey.lines().isEmpty()) {
      Style faint = page.line(Palette.MUTED, 0.7).faded(0.5);
      page.add(
          Layer.SURVEY, medium == Medium.VIEW ? survey : Underlay.thinned(survey, pixel), faint);
      legend.explain(faint, "Survey");
    }
    String title = problem.title().isEmpty() ? "Site plan" : problem.title();
    return new Draft(
        title,
        page,
        legend,
        key,
        names.legible(),
        captions(unplaced),
        content.changes().lists(),
        baseMap.toScale(),
        unit());
  }

  private List<String> captions(int unplaced) {
    List<String> captions = new ArrayList<>(List.of(baseMap.caption()));
    captions.addAll(Wording.projections(problem));
    if (unplaced > 0) {
      captions.add(Numbers.count(unplaced, "facility has", "facilities have") + " no place yet.");
    }
    return captions;
  }

  private void facility(
      Sketch sketch,
      Legend legend,
      int f,
      Placement at,
      DrawnFacility drawn,
      List<ExplainedMatch> breaches) {
    Facility facility = problem.facilities().get(f);
    boolean isFixed = at.equals(fixed.get(f));
    Map<String, Colour> groups = series.groups();
    Colour hue = groups.get(facility.group());
    Style style = groupStyle(sketch, series.hue(facility));
    if (isFixed) {
      Style building = sketch.line(Palette.MUTED, 2.2).on(Palette.BUILDING);
      style = hue == null ? building : building.on(Palette.tint(hue));
      legend.explain(building, "Fixed");
    } else if (hue == null) {
      legend.explain(style, groups.isEmpty() ? "Facility" : "Other facilities");
    }
    List<String> tooltip = new ArrayList<>();
    tooltip.add(facility.name() + (facility.label().isEmpty() ? "" : ": " + facility.label()));
    tooltip.add(space.describe(f, at) + (isFixed ? ", fixed" : ""));
    if (hue != null) {
      tooltip.add("Group " + facility.group());
    }
    breaches.stream()
        .filter(item -> item.facilities().contains(f))
        .limit(BREACHES_IN_TOOLTIP)
        .forEach(item -> tooltip.add(Marks.describe(item)));
    Layer layer = isFixed ? Layer.FIXED : Layer.FACILITIES;
    sketch.add(layer, drawn.outline(), style, tooltip, new Subject.OfFacility(f));
  }

  /**
   * The site's unit; or else that of its distances, if they are in metres or feet; or else empty.
   */
  private String unit() {
    if (!problem.unit().isEmpty()) {
      return problem.unit();
    }
    for (Term term : problem.terms()) {
      Term.Distance distance = term instanceof Term.Pairwise pairwise ? pairwise.distance() : null;
      if (distance != null && List.of("m", "ft").contains(distance.unit())) {
        return distance.unit();
      }
    }
    return "";
  }

  private static Style groupStyle(Sketch sketch, Colour hue) {
    return sketch.line(hue, 1.2).on(Palette.tint(hue));
  }
}
