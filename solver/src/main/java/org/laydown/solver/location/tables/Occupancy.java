package org.laydown.solver.location.tables;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;
import org.laydown.solver.score.IncrementalCost;
import org.laydown.solver.score.Limited;
import org.laydown.solver.score.RunningCost;
import org.laydown.solver.score.Slack;

/**
 * 1 if a location that holds several facilities is overfull: they are too many, or their areas
 * together are more than its own. Whether one fits by itself is another term's business.
 */
public final class Occupancy implements IncrementalCost, Limited {
  /** A sum of areas that is above the location's by no more than this share is rounding. */
  private static final double ROUNDING = 1e-9;

  /** The match is about no facility in particular, and is handed over as this one's. */
  private static final int OWNER = 0;

  private final Location location;
  private final int holds;
  private final double[] areas;
  private final double room;
  private final int slots;
  private final Set<Integer> everyone;

  public Occupancy(Location location, int holds, double[] areas) {
    this(location, holds, areas.clone(), Math.max(1, Math.min(holds, areas.length)));
  }

  private Occupancy(Location location, int holds, double[] areas, int slots) {
    this.location = location;
    this.holds = holds;
    this.areas = areas;
    this.slots = slots;
    Double area = location.area();
    room = area == null ? Double.POSITIVE_INFINITY : area * (1 + ROUNDING);
    everyone =
        Collections.unmodifiableSet(
            new TreeSet<>(IntStream.range(0, areas.length).boxed().toList()));
  }

  /** The occupancy that a term stands for, if it does. */
  public static Optional<Occupancy> of(Term term) {
    return term instanceof Term.Unary unary && unary.cost() instanceof Occupancy own
        ? Optional.of(own)
        : Optional.empty();
  }

  public Location location() {
    return location;
  }

  public int holds() {
    return holds;
  }

  /** How many facilities it has the areas of. */
  public int facilities() {
    return areas.length;
  }

  /** How many placement numbers the search gives the location. */
  public int slots() {
    return slots;
  }

  /**
   * The same with slots for a site of so many facilities, so that all phases are numbered alike.
   */
  public Occupancy slottedFor(int facilities) {
    return new Occupancy(location, holds, areas, Math.max(1, Math.min(holds, facilities)));
  }

  /** The same for some facilities, numbered afresh. */
  public Occupancy of(int[] members) {
    return new Occupancy(
        location, holds, Arrays.stream(members).mapToDouble(f -> areas[f]).toArray(), slots);
  }

  /** The same without a limit on the area. */
  public Occupancy byCountAlone() {
    return new Occupancy(location, holds, new double[areas.length], slots);
  }

  /** Whether facilities that each have a slot can still be too large together. */
  public boolean limitedByArea() {
    double[] fitting = Arrays.stream(areas).filter(this::fitsAlone).sorted().toArray();
    return Arrays.stream(fitting).skip(Math.max(0, fitting.length - slots)).sum() > room;
  }

  private boolean fitsAlone(double area) {
    Double own = location.area();
    return own == null || area <= own;
  }

  private boolean isHere(@Nullable Placement at) {
    return at instanceof Location other && other.index() == location.index();
  }

  /** The facilities that stand here. Those that are null stand nowhere yet. */
  private int[] occupants(IntFunction<@Nullable Placement> at) {
    return IntStream.range(0, areas.length).filter(f -> isHere(at.apply(f))).toArray();
  }

  /** Whether these facilities overfill it. */
  public boolean overfull(int[] occupants) {
    return occupants.length > holds
        || (Arrays.stream(occupants).allMatch(f -> fitsAlone(areas[f])) && load(occupants) > room);
  }

  /** The sum of their areas. */
  public double load(int[] occupants) {
    return Arrays.stream(occupants).mapToDouble(f -> areas[f]).sum();
  }

  @Override
  public void forEachMatch(Layout layout, Matches matches) {
    if (overfull(occupants(layout::of))) {
      matches.add(OWNER, OWNER, 1);
    }
  }

  @Override
  public Optional<Slack> tightest(Problem problem, Layout layout) {
    int[] here = occupants(layout::of);
    Double area = location.area();
    String opening = "Location " + location.name() + " holds";
    return Optional.of(
        area != null
                && here.length <= holds
                && limitedByArea()
                && Arrays.stream(here).allMatch(f -> fitsAlone(areas[f]))
            ? new Slack(opening + " an area of", load(here), "", "", Slack.Bound.AT_MOST, area)
            : new Slack(opening, here.length, "", "", Slack.Bound.AT_MOST, holds));
  }

  @Override
  public boolean wholeSite() {
    return true;
  }

  @Override
  public Optional<Reason> reason(Layout layout, int facility, int other) {
    return Optional.of(new Reason("", Arrays.stream(occupants(layout::of)).boxed().toList()));
  }

  @Override
  public Set<Integer> reads() {
    return everyone;
  }

  @Override
  public boolean concerns(int facility) {
    return facility == OWNER && areas.length > 0;
  }

  @Override
  public double at(int facility, Placement placement) {
    return 0;
  }

  @Override
  public double least(int facility, @Nullable Placement[] at) {
    int count = 0;
    double load = 0;
    boolean fitting = true;
    for (int f = 0; f < areas.length; f++) {
      if (isHere(at[f])) {
        count++;
        load += areas[f];
        fitting &= fitsAlone(areas[f]);
      }
    }
    return facility == OWNER && (count > holds || (fitting && load > room)) ? 1 : 0;
  }

  @Override
  public long work() {
    return 4L * areas.length;
  }

  @Override
  public Set<Integer> targets() {
    return Set.of();
  }

  @Override
  public RunningCost running(Placement[] at) {
    return new Load(at, false);
  }

  @Override
  public Optional<RunningCost> shortfall(Placement[] at) {
    return Optional.of(new Load(at, true));
  }

  /** Follows who stands here. The search never puts more here than there are slots. */
  private final class Load implements RunningCost {
    private final Placement[] at;

    /**
     * Whether it gives the excess as a share of the room, which tells a near miss from a far one.
     */
    private final boolean excess;

    private final boolean[] inside = new boolean[areas.length];
    private double load;
    private int oversize;

    Load(Placement[] at, boolean excess) {
      this.at = at;
      this.excess = excess;
    }

    @Override
    public void reset() {
      load = 0;
      oversize = 0;
      for (int f = 0; f < inside.length; f++) {
        inside[f] = isHere(at[f]);
        load += inside[f] ? areas[f] : 0;
        oversize += inside[f] && !fitsAlone(areas[f]) ? 1 : 0;
      }
    }

    private double amount(double sum, int tooLarge) {
      return tooLarge > 0 || sum <= room ? 0 : excess ? (sum - room) / room : 1;
    }

    @Override
    public double total() {
      return amount(load, oversize);
    }

    @Override
    public double mostGain(int facility) {
      return inside[facility] || !fitsAlone(areas[facility]) ? total() : 0;
    }

    @Override
    public double change(int[] movers, int count) {
      double sum = load;
      int tooLarge = oversize;
      for (int i = 0; i < count; i++) {
        int f = movers[i];
        if (isHere(at[f]) != inside[f]) {
          sum += inside[f] ? -areas[f] : areas[f];
          tooLarge += fitsAlone(areas[f]) ? 0 : inside[f] ? -1 : 1;
        }
      }
      return amount(sum, tooLarge) - total();
    }

    @Override
    public void keep(int[] movers, int count) {
      for (int i = 0; i < count; i++) {
        if (isHere(at[movers[i]]) != inside[movers[i]]) {
          reset();
          return;
        }
      }
    }

    @Override
    public long work(int facility) {
      return 5;
    }
  }
}
