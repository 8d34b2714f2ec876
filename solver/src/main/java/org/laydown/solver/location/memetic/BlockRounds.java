package org.laydown.solver.location.memetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.SplitMix64;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.moves.Blocks;
import org.laydown.solver.location.moves.MatrixSearch;

/**
 * Sweeps a large layout with all threads. Each round cuts the locations into {@link Blocks} in a
 * new way, and searches each of them as if the others stood still. Since they do not, a round
 * misses the value that its blocks expect. Where it misses by much, the blocks are allowed fewer
 * moves.
 */
final class BlockRounds {
  private static final int LARGEST_BLOCK = 96;
  private static final int SMALLEST_BLOCK = 40;
  private static final int SWEEPS = 20;

  /** The moves that a block may make, for each of its locations. More would be spent in vain. */
  private static final double MOST_MOVES = 3;

  private static final double FEWEST_MOVES = 0.02;

  /** A round may miss by this share of what it expects to gain, and by a temperature a facility. */
  private static final double TOLERATED = 0.9;

  private record Swept(double movesASweep, double change, long work) {}

  private final Worker worker;
  private final Crew crew;
  private final LocalSearches searches;
  private final Geography geography;
  private final RandomGenerator random;

  /** The next cut of each kind, by whether it is scattered. */
  private final Map<Boolean, CompletableFuture<List<int[]>>> cuts = new HashMap<>();

  private int[] layout;
  private double allowedMoves = MOST_MOVES;

  /** The highest value after the last round at which it would not have missed by much. */
  private double toleratedValue = Double.POSITIVE_INFINITY;

  private long work;
  private boolean going = true;

  BlockRounds(Worker worker, Crew crew, LocalSearches searches, Geography geography) {
    this.worker = worker;
    this.crew = crew;
    this.searches = searches;
    this.geography = geography;
    random = worker.random();
    layout = searches.metropolis().best();
    prepareCut(false);
    prepareCut(true);
  }

  /**
   * Sweeps all blocks of a new cut, and offers the layout that they began with.
   *
   * @param scattered whether a block's locations lie anywhere, so that facilities can move far
   * @return the moves that a sweep made for each facility
   */
  double round(Blocks blocks, double temperature, boolean scattered) {
    going = going && crew.next(worker);
    if (!going) {
      return 0;
    }
    int[] before = layout;
    int[] after = layout.clone();

    List<CompletableFuture<Swept>> tasks = new ArrayList<>();
    for (int[] locations : crew.await(Objects.requireNonNull(cuts.get(scattered)))) {
      long seed = random.nextLong();
      tasks.add(
          crew.submit(
              () ->
                  worker.stopped()
                      ? new Swept(0, 0, 0)
                      : sweep(blocks.cut(before, locations, seed), temperature, after)));
    }
    // The last round's score and the next one's cut are tasks too, so that no thread waits for
    // them.
    CompletableFuture<ScoredLayout> scored = crew.submit(() -> searches.tables().score(before));
    prepareCut(scattered);
    List<Swept> swept = tasks.stream().map(crew::await).toList();
    layout = after;
    work += swept.stream().mapToLong(Swept::work).sum();
    steer(crew.await(scored), swept.stream().mapToDouble(Swept::change).sum(), temperature);
    return swept.stream().mapToDouble(Swept::movesASweep).sum() / layout.length;
  }

  private void steer(ScoredLayout before, double change, double temperature) {
    worker.offer(before);
    double value = searches.value(before);
    allowedMoves *= value > toleratedValue ? 0.6 : 1.1;
    allowedMoves = Math.max(FEWEST_MOVES, Math.min(MOST_MOVES, allowedMoves));
    toleratedValue = value + change + TOLERATED * Math.abs(change) + temperature * layout.length;
  }

  private Swept sweep(Blocks.Block block, double temperature, int[] into) {
    MatrixSearch search = block.search();
    int size = block.locations().length;
    int allowed = (int) Math.ceil(allowedMoves * size);
    int moves = 0;
    int sweeps = 0;
    do {
      moves += search.sweep(temperature, allowed - moves);
    } while (++sweeps < (temperature == 0 ? 1 : SWEEPS) && moves < allowed);
    block.write(into);
    return new Swept(
        (double) moves / sweeps, search.change(), search.work() + 4L * size * into.length);
  }

  private void prepareCut(boolean scattered) {
    RandomGenerator own = new SplitMix64(random.nextLong());
    cuts.put(scattered, crew.submit(() -> cut(scattered, own)));
  }

  /** Blocks of about one size; as many for each thread, unless they would be too small. */
  private List<int[]> cut(boolean scattered, RandomGenerator random) {
    int size = searches.tables().locations();
    int threads = Math.max(2, crew.threads());
    int count = threads * (int) Math.ceil((double) size / threads / LARGEST_BLOCK);
    int[] all = IntStream.range(0, size).toArray();
    List<int[]> parts = new ArrayList<>();
    split(
        scattered ? Geography.sorted(all, p -> random.nextDouble()) : all,
        Math.min(count, size / SMALLEST_BLOCK),
        scattered,
        random,
        parts);
    return parts;
  }

  private void split(
      int[] locations, int count, boolean scattered, RandomGenerator random, List<int[]> parts) {
    if (count == 1) {
      parts.add(locations);
      return;
    }
    int[] ordered = scattered ? locations : geography.along(locations, random);
    int first = 1 + random.nextInt(count - 1);
    int middle = ordered.length * first / count;
    split(Arrays.copyOf(ordered, middle), first, scattered, random, parts);
    split(
        Arrays.copyOfRange(ordered, middle, ordered.length),
        count - first,
        scattered,
        random,
        parts);
  }

  /** Where the search is now. */
  int[] layout() {
    return layout;
  }

  /** The work of all threads. */
  long work() {
    return work;
  }

  /** False once the run has refused a round. */
  boolean going() {
    return going;
  }
}
