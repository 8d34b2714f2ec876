package org.laydown.solver.tradeoff;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Tradeoff;
import org.laydown.solver.engine.Refiner;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.kind.Encoding;
import org.laydown.solver.kind.SiteKind;
import org.laydown.solver.score.PlainScorer;
import org.laydown.solver.tradeoff.ParetoSet.Point;

/**
 * One thread's search for the front. Three steps take turns, each for its share of the work:
 *
 * <ul>
 *   <li>The site's own search improves a weighted sum of the aims, which pushes the front outwards.
 *   <li>Pareto local search looks at the neighbours of each new point, which fills the front in.
 *   <li>Annealing towards a gap finds points that have no neighbour on the front.
 * </ul>
 *
 * <p>An iteration is a sweep: eight priced moves for each facility that can move. Nothing depends
 * on the clock. Running costs only pick out layouts; the plain scorer judges each before it is
 * kept.
 */
final class FrontSearch {
  private static final int TRIES_A_SWEEP = 8;
  private static final int TRIES_BETWEEN_CHECKS = 64;

  /**
   * With so many facilities, weighted searches get as much work as annealing. Their share grows
   * with the square: on a small site the hard part is to find every point, and on a large one to
   * find good points at all.
   */
  private static final double EVEN_FACILITIES = 5;

  /**
   * The most shares. Rectangles block each other's single moves, so annealing does less for them.
   */
  private static final double MOST_SHARES = 4;

  private static final double MOST_SHARES_FOR_RECTANGLES = 30;

  /** Pareto local search gets at most this share of the other two's work. */
  private static final double EXPLORING_SHARE = 0.2;

  /** A step takes this many sweeps at first, and one more for each so many that were made. */
  private static final int FIRST_SWEEPS = 30;

  private static final int SWEEPS_A_RISE = 150;
  private static final int MOST_SWEEPS = 3000;

  private static final int MATE_DISTANCE = 30;
  private static final int TEMPERATURE_SAMPLE = 24;
  private static final double COOLING = 0.05;
  private static final int MOST_KICKS = 5;

  /** The share of the kicks that go to a random layout. */
  private static final double RESTARTS = 0.4;

  /** Annealing starts at a typical rise times ten to a power between these. */
  private static final double COLDEST = -1.3;

  private static final double HOTTEST = 0.7;

  private final Worker worker;
  private final Tradeoff tradeoff;
  private final WeightedSpaces spaces;
  private final ParetoSet<Member> archive;
  private final RandomGenerator random;
  private final FrontMoves moves;
  private final TwoAimLayout layout;
  private final int sweep;
  private final int capacity;
  private final double shares;
  private final Map<Weighting, Refiner> refiners = new LinkedHashMap<>(16, 0.75f, true);

  /** What the present step has found. Most of it is beaten again before the step ends. */
  private ParetoSet<int[]> finds = new ParetoSet<>(Archives.CAPACITY);

  private long tries;
  private boolean ended;

  FrontSearch(Worker worker, WeightedSpaces spaces, ParetoSet<Member> archive) {
    this.worker = worker;
    this.spaces = spaces;
    this.archive = archive;
    tradeoff = worker.problem().tradeoff().orElseThrow();
    random = worker.random();
    Encoding encoding = SiteKind.of(worker.problem()).encoding(worker);
    moves = new FrontMoves(worker, encoding);
    layout = spaces.newLayout(worker.best().placements(), random);
    sweep = TRIES_A_SWEEP * moves.movable().length;
    capacity = WeightedSpaces.capacity(worker, encoding);
    double size = moves.movable().length / EVEN_FACILITIES;
    double most =
        encoding.commonPlacements().isPresent() ? MOST_SHARES : MOST_SHARES_FOR_RECTANGLES;
    shares = Math.min(most, size * size);
  }

  /** Searches until the worker stops. */
  void run() {
    submit(worker.best().placements());
    archive.points().forEach(point -> offer(point.item()));
    long weighted = 0;
    long exploring = 0;
    long annealing = 0;
    while (!ended) {
      long before = tries;
      int sweeps = (int) Math.min(MOST_SWEEPS, FIRST_SWEEPS + tries / sweep / SWEEPS_A_RISE);
      if (archive.points().isEmpty() || weighted <= shares * annealing) {
        pushOutwards(sweeps);
        weighted += tries - before;
      } else if (exploring <= EXPLORING_SHARE * (weighted + annealing) && exploreNewPoint()) {
        exploring += tries - before;
      } else {
        annealAtGap(1 + random.nextInt(sweeps));
        annealing += tries - before;
      }
      finds.points().forEach(point -> submit(point.item()));
      finds = new ParetoSet<>(Archives.CAPACITY);
    }
  }

  private void pushOutwards(int sweeps) {
    List<Point<Member>> front = archive.points();
    Weighting weighting = Weighting.any(front, random);
    int[] start = worker.best().placements();
    int[] mate = start;
    if (!front.isEmpty()) {
      int best = ParetoSet.best(front, weighting.rest(), weighting.traded());
      int first = Math.max(0, best - MATE_DISTANCE);
      start = front.get(best).item().placements();
      mate =
          front
              .get(random.nextInt(first, Math.min(front.size(), best + MATE_DISTANCE)))
              .item()
              .placements();
    }
    Refiner.Refined refined = refiner(weighting, start).refine(start, mate, sweeps);
    layout.set(refined.placements());
    if (archive.points().isEmpty() || archive.wants(layout.rest(), layout.traded())) {
      submit(refined.placements());
    }
    for (long i = 0; i < refined.sweeps() && !ended; i++) {
      ended = !worker.nextIteration();
      tries += sweep;
    }
  }

  private Refiner refiner(Weighting weighting, int[] start) {
    if (refiners.size() >= capacity && !refiners.containsKey(weighting)) {
      refiners.remove(refiners.keySet().iterator().next());
    }
    return refiners.computeIfAbsent(
        weighting,
        absent -> {
          WeightedSpaces.Weighted weighted = spaces.of(weighting, capacity);
          return SiteKind.of(weighted.problem()).refiner(worker, weighted.searchSpace(), start);
        });
  }

  /** False if every point has been explored. */
  private boolean exploreNewPoint() {
    List<Point<Member>> front = archive.points();
    int first = random.nextInt(front.size());
    for (int i = 0; i < front.size(); i++) {
      Member member = front.get((first + i) % front.size()).item();
      if (!member.explored().getAndSet(true)) {
        explore(member.placements());
        return true;
      }
    }
    return false;
  }

  private void explore(int[] placements) {
    layout.set(placements);
    for (int facility : moves.movable()) {
      int[] targets = moves.targets(facility, placements);
      for (int[] movers : moves.movers(facility, placements)) {
        for (int i = 0; i < targets.length && proceed(); i++) {
          look(movers, targets[i]);
        }
      }
      if (ended) {
        return;
      }
    }
  }

  private void annealAtGap(int sweeps) {
    List<Point<Member>> front = archive.points();
    Gap gap = Gap.any(front, random);
    layout.set(front.get(gap.start()).item().placements());
    double temperature = typicalRise(gap) * StrictMath.pow(10, random.nextDouble(COLDEST, HOTTEST));
    // Kicks cross layouts that break a constraint, which annealing at a steep penalty never does.
    if (random.nextBoolean()) {
      kick();
    }
    double cooling = StrictMath.pow(COOLING, 1.0 / sweeps);
    for (int done = 0; done < sweeps && !ended; done++, temperature *= cooling) {
      for (int i = 0; i < sweep && proceed(); i++) {
        int[] movers = moves.anyMovers(layout.placements());
        int target = moves.anyTarget(movers[0], layout.placements());
        if (look(movers, target) && rise(gap) < temperature * random.nextExponential()) {
          layout.move(movers, target);
        }
      }
    }
  }

  private void kick() {
    if (random.nextDouble() < RESTARTS) {
      layout.set(worker.start());
      return;
    }
    for (int left = 1 + random.nextInt(MOST_KICKS); left > 0; left--) {
      int[] movers = moves.anyMovers(layout.placements());
      int target = moves.anyTarget(movers[0], layout.placements());
      if (look(movers, target)) {
        layout.move(movers, target);
      }
    }
  }

  /** The lower quartile of some moves' rises, which leaves out those that break a constraint. */
  private double typicalRise(Gap gap) {
    double[] rises = new double[TEMPERATURE_SAMPLE];
    int count = 0;
    for (int i = 0; i < rises.length && proceed(); i++) {
      int[] movers = moves.anyMovers(layout.placements());
      if (look(movers, moves.anyTarget(movers[0], layout.placements())) && rise(gap) > 0) {
        rises[count++] = rise(gap);
      }
    }
    Arrays.sort(rises, 0, count);
    return rises[count / 4];
  }

  private double rise(Gap gap) {
    return gap.distance(layout.restAfter(), layout.tradedAfter())
        - gap.distance(layout.rest(), layout.traded());
  }

  /**
   * Prices a move, and notes where it leads if that may be on the front. False if it is no move.
   */
  private boolean look(int[] movers, int target) {
    return layout.price(movers, target)
        && (!wanted(layout.restAfter(), layout.tradedAfter())
            || layout.peek(movers, target, this::note));
  }

  private void note(Point<int[]> found) {
    if (archive.wants(found.rest(), found.traded())) {
      finds.add(found);
    }
  }

  private boolean wanted(double rest, double traded) {
    return archive.wants(rest, traded) && finds.wants(rest, traded);
  }

  private void submit(int[] placements) {
    Layout found = worker.searchSpace().layout(placements);
    Score score = PlainScorer.score(worker.problem(), found);
    Point<Member> point = Member.point(tradeoff, placements, new Solution(found, score));
    if (score.feasible()) {
      archive.add(point);
    }
    offer(point.item());
  }

  private void offer(Member member) {
    Score score = member.solution().score();
    worker.offer(new ScoredLayout(member.placements(), score.hard(), score.cost()));
  }

  /** Counts a priced move. False once it is time to stop. */
  private boolean proceed() {
    if (!ended && tries % sweep == 0) {
      ended = !worker.nextIteration();
    } else if (!ended && tries % TRIES_BETWEEN_CHECKS == 0) {
      ended = worker.stopped();
    }
    tries++;
    return !ended;
  }
}
