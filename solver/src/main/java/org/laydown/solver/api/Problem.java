package org.laydown.solver.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.geometry.GridTerms;
import org.laydown.solver.location.tables.Occupancy;
import org.laydown.solver.score.PlainScorer;

/**
 * The intermediate model: facilities, the space that they are placed on, and named terms. It is
 * immutable, and every algorithm works on it.
 */
public final class Problem {
  private final String title;
  private final List<Facility> facilities;
  private final Space space;
  private final List<Term> terms;
  private final IdentityHashMap<Term, Definition> definitions;
  private final List<Feature> features;
  private final Map<Integer, Placement> current;
  private final Map<Placement, Integer> holds = new HashMap<>();
  private final Map<String, Map<Integer, Placement>> layouts;
  private final Map<Integer, Placement> start;
  private final @Nullable Uncertainty uncertainty;
  private final Frame frame;
  private final String unit;
  private final List<Survey> surveys;
  private final @Nullable Terrain terrain;
  private final @Nullable Phases phases;
  private final @Nullable Tradeoff tradeoff;

  private Problem(Builder builder) {
    title = builder.title;
    facilities = builder.facilities;
    space = builder.space;
    List<Term> all = new ArrayList<>(builder.terms);
    phases = builder.phases;
    if (phases == null && space instanceof Space.Grid grid) {
      all.addAll(GridTerms.of(grid, facilities.size(), builder.terrain));
    }
    terms = List.copyOf(all);
    for (Term term : phases == null ? terms : phases.all().get(0).problem().terms()) {
      Occupancy.of(term).ifPresent(shared -> holds.put(shared.location(), shared.holds()));
    }
    definitions = new IdentityHashMap<>(builder.definitions);
    features = List.copyOf(builder.features);
    current = Map.copyOf(builder.current);
    layouts = new LinkedHashMap<>(builder.layouts);
    start = current;
    uncertainty = builder.uncertainty;
    frame = builder.frame;
    unit = builder.unit;
    surveys = List.copyOf(builder.surveys);
    terrain = builder.terrain;
    tradeoff = builder.tradeoff;
  }

  private Problem(Problem same, Map<Integer, Placement> start) {
    title = same.title;
    facilities = same.facilities;
    space = same.space;
    terms = same.terms;
    definitions = same.definitions;
    features = same.features;
    current = same.current;
    holds.putAll(same.holds);
    layouts = same.layouts;
    uncertainty = same.uncertainty;
    frame = same.frame;
    unit = same.unit;
    surveys = same.surveys;
    terrain = same.terrain;
    phases = same.phases;
    tradeoff = same.tradeoff;
    this.start = start;
  }

  /** Starts a problem without terms. */
  public static Builder builder(List<Facility> facilities, Space space) {
    return new Builder(facilities, space);
  }

  /** The title, or empty. */
  public String title() {
    return title;
  }

  /** The facilities; terms and layouts refer to them by their index here. */
  public List<Facility> facilities() {
    return facilities;
  }

  /** The locations or the grid. */
  public Space space() {
    return space;
  }

  /** The terms as added. A grid site also has the hard terms "Inside the site" and "No overlap". */
  public List<Term> terms() {
    return terms;
  }

  /** How one of the terms was written, if it has a definition or is a {@link JointCost}. */
  public Optional<Definition> definition(Term term) {
    Definition written = definitions.get(term);
    if (written == null
        && term instanceof Term.Unary unary
        && unary.cost() instanceof JointCost joint) {
      return Optional.of(joint);
    }
    return Optional.ofNullable(written);
  }

  /** What a plan shows besides the facilities. */
  public List<Feature> features() {
    return features;
  }

  /** How the problem's axes lie in the drawing's coordinates. */
  public Frame frame() {
    return frame;
  }

  /** The unit of lengths, such as "m" or "ft", or empty if none is known. */
  public String unit() {
    return unit;
  }

  /** The drawings that lie under a plan. */
  public List<Survey> surveys() {
    return surveys;
  }

  /** What stands on the ground, if the site has outlines, walks or access. */
  public Optional<Terrain> terrain() {
    return Optional.ofNullable(terrain);
  }

  /** The phases, if this is the whole of a site that changes over time. */
  public Optional<Phases> phases() {
    return Optional.ofNullable(phases);
  }

  /** The aim that is traded against the rest of the cost, if there is one. */
  public Optional<Tradeoff> tradeoff() {
    return Optional.ofNullable(tradeoff);
  }

  /** How many facilities a location holds: 1, unless a {@link JointCost#holds} term says more. */
  public int holds(Placement placement) {
    return holds.isEmpty() ? 1 : holds.getOrDefault(placement, 1);
  }

  /**
   * A layout with one facility moved, as by {@link Layout#moved}. At a location that holds several,
   * it joins the others, even if that overfills the location.
   */
  public Layout moved(Layout layout, int facility, Placement to) {
    if (holds(to) == 1) {
      return layout.moved(facility, to);
    }
    List<Placement> joined = new ArrayList<>(layout.placements());
    joined.set(facility, to);
    return new Layout(joined);
  }

  /** Where a facility stands today, if it does. */
  public Optional<Placement> current(int facility) {
    return Optional.ofNullable(current.get(facility));
  }

  /** Today's layout, if it places every facility. */
  public Optional<Layout> current() {
    return whole(current);
  }

  /** The names of the layouts that the site keeps, in its order. */
  public List<String> layoutNames() {
    return List.copyOf(layouts.keySet());
  }

  /**
   * A named layout, if it places every facility.
   *
   * @throws IllegalArgumentException if none has that name; the message lists the choices
   */
  public Optional<Layout> layout(String name) {
    return whole(placements(name));
  }

  /**
   * Where a named layout puts each facility that it places.
   *
   * @throws IllegalArgumentException if none has that name; the message lists the choices
   */
  public Map<Integer, Placement> placements(String name) {
    Map<Integer, Placement> placements = layouts.get(name);
    if (placements == null) {
      throw new IllegalArgumentException(
          "There is no layout \""
              + name
              + "\". "
              + (layouts.isEmpty()
                  ? "The site names none."
                  : "Choose one of: \"" + String.join("\", \"", layouts.keySet()) + "\"."));
    }
    return placements;
  }

  /**
   * Where a search first puts a facility, if anywhere: where it stands today, or in the problem
   * that an algorithm is handed, where the layout of {@link Settings#withStart} has it.
   */
  public Optional<Placement> start(int facility) {
    return Optional.ofNullable(start.get(facility));
  }

  Problem startingFrom(String layout) {
    return new Problem(this, placements(layout));
  }

  private Optional<Layout> whole(Map<Integer, Placement> placements) {
    return placements.isEmpty() || placements.size() < facilities.size()
        ? Optional.empty()
        : Optional.of(new Layout(List.copyOf(new TreeMap<>(placements).values())));
  }

  /** The bound that this problem was built from, if its data are uncertain. */
  public Optional<Estimate> estimate() {
    return Optional.ofNullable(uncertainty).map(Uncertainty::chosen);
  }

  /** The same site at another bound of its uncertain data; itself, if nothing is uncertain. */
  public Problem at(Estimate estimate) {
    return uncertainty == null || uncertainty.chosen() == estimate
        ? this
        : uncertainty.others().apply(estimate);
  }

  /**
   * Scores a layout with the plain scorer.
   *
   * @throws IllegalArgumentException if it is not a layout of this problem, or two facilities share
   *     a location that holds one
   */
  public Score score(Layout layout) {
    ProblemChecks.layout(this, layout);
    return PlainScorer.score(this, layout);
  }

  /** The facilities or pairs that make up a term's amount in a layout, leaving out zeros. */
  public List<Match> matches(Term term, Layout layout) {
    ProblemChecks.layout(this, layout);
    return PlainScorer.matches(this, term, layout);
  }

  private record Uncertainty(Estimate chosen, Function<Estimate, Problem> others) {}

  /** Collects a problem's parts. */
  public static final class Builder {
    private final List<Facility> facilities;
    private final Space space;
    private final List<Term> terms = new ArrayList<>();
    private final IdentityHashMap<Term, Definition> definitions = new IdentityHashMap<>();
    private final List<Feature> features = new ArrayList<>();
    private final Map<Integer, Placement> current = new HashMap<>();
    private final Map<String, Map<Integer, Placement>> layouts = new LinkedHashMap<>();
    private String title = "";
    private @Nullable Uncertainty uncertainty;
    private Frame frame = Frame.IDENTITY;
    private String unit = "";
    private final List<Survey> surveys = new ArrayList<>();
    private @Nullable Terrain terrain;
    private @Nullable Phases phases;
    private @Nullable Tradeoff tradeoff;

    private Builder(List<Facility> facilities, Space space) {
      this.facilities = List.copyOf(facilities);
      this.space = space;
    }

    /** Sets the title. */
    public Builder title(String text) {
      title = text;
      return this;
    }

    /** Adds a cost or a constraint. */
    public Builder add(Term term) {
      terms.add(term);
      return this;
    }

    /**
     * Adds a term whose reported figures come from a definition. The two agree but for rounding.
     */
    public Builder add(Term term, Definition definition) {
      definitions.put(term, definition);
      return add(term);
    }

    /** Adds something for plans to show. */
    public Builder show(Feature feature) {
      features.add(feature);
      return this;
    }

    /** Says how the problem's axes lie in the drawing's coordinates. */
    public Builder frame(Frame axes) {
      frame = axes;
      return this;
    }

    /** Names the unit of lengths. */
    public Builder unit(String name) {
      unit = name;
      return this;
    }

    /** Lays a drawing under the plans. */
    public Builder underlay(Survey survey) {
      surveys.add(survey);
      return this;
    }

    /** Says what stands on the ground. The grid's own hard terms then use its true shapes. */
    public Builder terrain(Terrain ground) {
      terrain = ground;
      return this;
    }

    /** Says where a facility stands today. The search starts there. */
    public Builder current(int facility, Placement placement) {
      current.put(facility, placement);
      return this;
    }

    /** Keeps a layout under a name, by the facilities' indexes. It may leave some out. */
    public Builder layout(String name, Map<Integer, Placement> placements) {
      layouts.put(name, Map.copyOf(placements));
      return this;
    }

    /** Says which bound of uncertain data the terms hold, and how to build the other two. */
    public Builder estimates(Estimate chosen, Function<Estimate, Problem> others) {
      uncertainty = new Uncertainty(chosen, others);
      return this;
    }

    /** Asks for the front between some of the soft terms and the rest. */
    public Builder tradeoff(Tradeoff aim) {
      tradeoff = aim;
      return this;
    }

    Builder phases(Phases all) {
      phases = all;
      return this;
    }

    /**
     * The problem.
     *
     * @throws IllegalArgumentException if its parts do not fit together
     */
    public Problem build() {
      Problem problem = new Problem(this);
      ProblemChecks.problem(problem, current);
      return problem;
    }
  }
}
