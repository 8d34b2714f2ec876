package org.laydown.solver.location.memetic;

import java.util.Optional;
import java.util.stream.IntStream;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.moves.Blocks;
import org.laydown.solver.location.tables.Tables;

/**
 * Anneals a large site in {@link BlockRounds}, again and again and each time more slowly. It starts
 * at about the melting point, so that each time keeps the coarse order of the last if that is good.
 */
final class BlockAnnealing {
  /** The work for each pair of facilities, after which the populations take over. */
  private static final long WORK = 60_000;

  /** Temperatures, as shares of a typical price. Shapeless data have no coarse order to find. */
  private static final double USUAL_START = 0.085;

  private static final double SHAPELESS_START = 0.04;

  private static final double HOTTEST_START = 2;
  private static final double COLDEST = 1e-6;
  private static final double WARMING = 1.2;

  /** Moves a facility in a sweep: enough to start from, and too few to go on. */
  private static final double MELTED = 0.03;

  private static final double FROZEN = 0.002;

  /** Half the rounds are scattered where nearby locations make so many moves a facility. */
  private static final double HALF_SCATTERED = 0.7;

  private static final double LEAST_SCATTERED = 0.1;
  private static final double MOST_SCATTERED = 0.85;

  /**
   * The rounds in which the temperature first falls by e, and how much slower each next time is.
   */
  private static final double FIRST_COOLING = 12;

  private static final double SLOWING = 1.8;

  /** Cooling is faster by this power of how far the temperature has fallen. */
  private static final double HASTE = 0.75;

  /** Blocks that move at once can undo each other's gains for ever, so a descent has an end. */
  private static final int MOST_DESCENTS = 60;

  private static final double LEAST_MOVABLE = 0.6;

  private final Worker worker;
  private final LocalSearches searches;
  private final BlockRounds rounds;
  private Blocks blocks;

  private BlockAnnealing(Worker worker, LocalSearches searches, BlockRounds rounds, Blocks blocks) {
    this.worker = worker;
    this.searches = searches;
    this.rounds = rounds;
    this.blocks = blocks;
  }

  /** The best layout that all threads found together; empty if the site cannot be cut up. */
  static Optional<int[]> run(Worker worker, Crew crew, LocalSearches searches) {
    if (!crew.ledBy(worker)) {
      return crew.help(worker);
    }
    searches.measure();
    Optional<Blocks> blocks = Blocks.of(searches.objective(), searches.statistics().soft());
    Optional<Geography> geography = Geography.of(searches.tables());
    Optional<int[]> found = Optional.empty();
    if (mostlyMovable(searches.tables()) && blocks.isPresent() && geography.isPresent()) {
      BlockRounds rounds = new BlockRounds(worker, crew, searches, geography.get());
      found = Optional.of(new BlockAnnealing(worker, searches, rounds, blocks.get()).lead());
    }
    crew.dismiss(found);
    return found;
  }

  /** Blocks would be filled with fixed facilities, which the local field passes by. */
  private static boolean mostlyMovable(Tables tables) {
    long movable =
        IntStream.range(0, tables.facilities())
            .filter(f -> tables.candidates().of(f).length > 1)
            .count();
    return movable >= LEAST_MOVABLE * tables.facilities();
  }

  private int[] lead() {

    descend();
    long pairs = (long) rounds.layout().length * rounds.layout().length;
    for (double slowness = FIRST_COOLING;
        rounds.going() && rounds.work() < WORK * pairs;
        slowness *= SLOWING) {
      searches.metropolis().layout().set(rounds.layout());
      searches.measure();
      double typical = searches.statistics().soft();
      cool(start(typical), slowness);
      if (descend().hard() > 0) {
        searches.raisePenalty();
        blocks = Blocks.of(searches.objective(), typical).orElse(blocks);
      }
    }

    return worker.best().placements();
  }

  /**
   * The temperature to cool from. It is higher where hard rules let too little move at the usual
   * one.
   */
  private double start(double typical) {
    boolean shapeless =
        LocalSearchMethod.favourite(searches.statistics()) == LocalSearchMethod.TABU;
    double temperature = (shapeless ? SHAPELESS_START : USUAL_START) * typical;
    while (rounds.going()
        && searches.tables().constrained()
        && temperature < HOTTEST_START * typical
        && rounds.round(blocks, temperature, false) < MELTED) {
      temperature *= WARMING;
    }
    return temperature;
  }

  /** Cooling speeds up as it goes, since the coarse order that forms first is worth the most. */
  private void cool(double start, double roundsAnEFold) {
    double temperature = start;
    double moves = 1;
    while (rounds.going() && moves > FROZEN && temperature > COLDEST * start) {
      double share = Math.min(MOST_SCATTERED, LEAST_SCATTERED + moves / (moves + HALF_SCATTERED));
      boolean scattered = worker.random().nextDouble() < share;
      double made = rounds.round(blocks, temperature, scattered);
      moves = scattered ? moves : made;
      temperature *= Math.exp(-Math.pow(start / temperature, HASTE) / roundsAnEFold);
    }
  }

  private ScoredLayout descend() {
    double moves = 1;
    for (int round = 0; round < MOST_DESCENTS && moves > FROZEN; round++) {
      moves = (moves + rounds.round(blocks, 0, round % 3 == 0)) / 2;
    }
    ScoredLayout found = searches.tables().score(rounds.layout());
    worker.offer(found);
    return found;
  }
}
