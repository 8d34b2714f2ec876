package org.laydown.solver.tradeoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Search;
import org.laydown.solver.engine.RandomChoice;
import org.laydown.solver.kind.Encoding;

/** The moves that the front's search tries. With phases, a move can span a run of them. */
final class FrontMoves {
  /** Up to this many placements of all facilities together, their candidates are listed. */
  private static final long MOST_LISTED = 4_000_000;

  private static final int FAR_SAMPLE = 32;

  private final Search search;
  private final Encoding encoding;
  private final RandomGenerator random;
  private final boolean listed;
  private final int[] movable;
  private final int[][] alone;

  /** For each facility of the whole, the same facility in all its phases, in order. */
  private final int[][] lives;

  FrontMoves(Search search, Encoding encoding) {
    this.search = search;
    this.encoding = encoding;
    random = search.random();
    int count = search.problem().facilities().size();
    listed = (long) count * search.placements() <= MOST_LISTED;
    movable =
        IntStream.range(0, count).filter(f -> !listed || search.candidates(f).length > 1).toArray();
    alone = new int[count][];
    Arrays.setAll(alone, f -> new int[] {f});
    lives = alone.clone();
    search.problem().phases().ifPresent(this::joinLives);
  }

  private void joinLives(Phases phases) {
    for (Phase phase : phases.all()) {
      List<Facility> facilities = phase.problem().facilities();
      for (int f = 0; f < facilities.size(); f++) {
        String name = facilities.get(f).name();
        lives[phase.inWhole(f)] =
            phases.all().stream()
                .flatMapToInt(other -> other.facility(name).stream().map(other::inWhole))
                .toArray();
      }
    }
  }

  /** The facilities that have a choice. */
  int[] movable() {
    return movable;
  }

  /** A facility alone or, with phases, in some run of them. */
  int[] anyMovers(int[] placements) {
    int facility = RandomChoice.pick(movable, random);
    int[] life = lives[facility];
    if (life.length == 1) {
      return life;
    }
    int own = Arrays.binarySearch(life, facility);
    return switch (random.nextInt(4)) {
      case 0 -> alone[facility];
      case 1 ->
          Arrays.copyOfRange(life, random.nextInt(own + 1), random.nextInt(own, life.length) + 1);
      default -> stay(facility, placements);
    };
  }

  /** The facility alone, and the longer runs of phases that begin with it. */
  List<int[]> movers(int facility, int[] placements) {
    List<int[]> all = new ArrayList<>(List.of(alone[facility]));
    int[] stay = stay(facility, placements);
    if (stay[0] == facility && stay.length > 1) {
      all.add(stay);
    }
    if (lives[facility][0] == facility && lives[facility].length > stay.length) {
      all.add(lives[facility]);
    }
    return all;
  }

  /** A facility in the run of phases through which it stays where it is. */
  private int[] stay(int facility, int[] placements) {
    int[] life = lives[facility];
    int first = Arrays.binarySearch(life, facility);
    int end = first + 1;
    while (first > 0 && placements[life[first - 1]] == placements[facility]) {
      first--;
    }
    while (end < life.length && placements[life[end]] == placements[facility]) {
      end++;
    }
    return Arrays.copyOfRange(life, first, end);
  }

  /** Somewhere to go: mostly close by, where that means something. It may be no candidate. */
  int anyTarget(int facility, int[] placements) {
    int choice = random.nextInt(10);
    if (choice == 0 && lives[facility].length > 1) {
      return placements[RandomChoice.pick(lives[facility], random)];
    }
    int[] close = choice < 7 ? encoding.nearby(placements[facility]) : new int[0];
    if (close.length > 0) {
      int number = RandomChoice.pick(close, random);
      return exists(number) ? number : anywhere(facility);
    }
    return choice == 7 ? placements[RandomChoice.pick(movable, random)] : anywhere(facility);
  }

  /** All of a facility's candidates or, if they are many, those close by and a sample. */
  int[] targets(int facility, int[] placements) {
    if (listed && search.candidates(facility).length <= encoding.widestChoice()) {
      return search.candidates(facility);
    }
    IntStream own = Arrays.stream(lives[facility]).map(f -> placements[f]);
    IntStream far =
        IntStream.range(0, FAR_SAMPLE)
            .map(
                i ->
                    i % 2 == 0
                        ? anywhere(facility)
                        : placements[RandomChoice.pick(movable, random)]);
    IntStream close = Arrays.stream(encoding.nearby(placements[facility])).filter(this::exists);
    return IntStream.concat(close, IntStream.concat(own, far)).toArray();
  }

  private int anywhere(int facility) {
    return listed
        ? RandomChoice.pick(search.candidates(facility), random)
        : random.nextInt(search.placements());
  }

  private boolean exists(int number) {
    return number >= 0 && number < search.placements();
  }
}
