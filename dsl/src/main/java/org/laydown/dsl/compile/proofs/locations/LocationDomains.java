package org.laydown.dsl.compile.proofs.locations;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.proofs.Blame;
import org.laydown.dsl.compile.proofs.Domains;
import org.laydown.dsl.compile.space.LocationSpace;
import org.laydown.dsl.compile.space.SiteSpace;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.compare.Trial;

/** The locations that each facility has left, and why it has lost the others. */
final class LocationDomains implements Domains {
  /** A cause and its share of the bits, for each facility and location. */
  static final int BYTES_A_CELL = 5;

  /**
   * Why a facility lost some locations.
   *
   * @param clause the constraint; none if another facility simply needs the location
   * @param other the facility whose remaining locations had a part, or -1
   * @param time a cause rests only on earlier ones
   */
  private record Cause(@Nullable CompiledTerm clause, int other, int time) {}

  private record Question(int facility, int before) {}

  private final List<Location> locations;
  private final SiteSpace space;
  private final BitSet[] left;
  private final Map<Integer, Cause[]> causes = new HashMap<>();
  private int time;

  LocationDomains(int facilities, SiteSpace space) {
    this.space = space;
    locations = space.locations();
    left = new BitSet[facilities];
    for (int facility = 0; facility < facilities; facility++) {
      left[facility] = new BitSet();
      left[facility].set(0, locations.size());
    }
  }

  int facilities() {
    return left.length;
  }

  List<Location> locations() {
    return locations;
  }

  /** How many facilities a location holds. */
  int capacity(Location location) {
    return space.capacity(location);
  }

  /** Not to be changed. */
  BitSet left(int facility) {
    return left[facility];
  }

  /**
   * Takes from a facility the locations that a test picks.
   *
   * @param other the facility whose remaining locations the test looks at, or -1
   * @return whether it lost any
   */
  boolean remove(
      int facility, @Nullable CompiledTerm clause, int other, Predicate<Location> barred) {
    Cause cause = null;
    BitSet own = left[facility];
    for (int at = own.nextSetBit(0); at >= 0; at = own.nextSetBit(at + 1)) {
      if (barred.test(locations.get(at))) {
        cause = cause == null ? new Cause(clause, other, ++time) : cause;
        take(facility, at, cause);
      }
    }
    return cause != null;
  }

  /**
   * Takes a facility's only location from all others, unless it holds several, and returns those
   * that had it.
   */
  BitSet claim(int facility) {
    int at = left[facility].nextSetBit(0);
    Cause cause = new Cause(null, facility, ++time);
    BitSet losers = new BitSet();
    for (int other = 0; other < left.length && capacity(locations.get(at)) == 1; other++) {
      if (other != facility && left[other].get(at)) {
        take(other, at, cause);
        losers.set(other);
      }
    }
    return losers;
  }

  private void take(int facility, int at, Cause cause) {
    left[facility].clear(at);
    causes.computeIfAbsent(facility, f -> new Cause[locations.size()])[at] = cause;
  }

  /** The constraints that keep these facilities off every location but the ones given. */
  Set<CompiledTerm> blame(List<Integer> facilities, BitSet except) {
    Set<CompiledTerm> clauses = Blame.none();
    Map<Integer, Integer> answered = new HashMap<>();
    Deque<Question> open = new ArrayDeque<>();
    for (int facility : facilities) {
      collect(new Question(facility, Integer.MAX_VALUE), except, clauses, open);
    }
    while (!open.isEmpty()) {
      Question question = open.pop();
      if (answered.getOrDefault(question.facility, 0) < question.before) {
        answered.put(question.facility, question.before);
        collect(question, new BitSet(), clauses, open);
      }
    }
    return clauses;
  }

  private void collect(
      Question question, BitSet except, Set<CompiledTerm> clauses, Deque<Question> open) {
    Cause[] lost = causes.getOrDefault(question.facility, new Cause[0]);
    for (int at = 0; at < lost.length; at++) {
      Cause cause = lost[at];
      if (cause != null && cause.time < question.before && !except.get(at)) {
        if (cause.clause != null) {
          clauses.add(cause.clause);
        }
        if (cause.other >= 0) {
          open.push(new Question(cause.other, cause.time));
        }
      }
    }
  }

  @Override
  public List<Placement> placements(int facility) {
    return left[facility].stream().<Placement>mapToObj(locations::get).toList();
  }

  @Override
  public Stream<Placement> spread(int facility, long most) {
    return left[facility].stream().limit(most).mapToObj(locations::get);
  }

  @Override
  public long count(int facility) {
    return left[facility].cardinality();
  }

  @Override
  public List<Placement> at(int facility, Placement spot) {
    return left[facility].get(LocationSpace.location(spot).index()) ? List.of(spot) : List.of();
  }

  @Override
  public Set<CompiledTerm> confining(int facility) {
    return blame(List.of(facility), new BitSet());
  }

  @Override
  public Optional<Witness> find(Flows links, Trial test, int trials, int fewest) {
    double largest = Domains.largestWeight(links);
    Map<Integer, BitSet> suspects = new HashMap<>();
    BitSet innocent = new BitSet();
    for (int link = 0; link < links.size(); link++) {
      int from = links.from(link);
      int to = links.to(link);
      BitSet starts = (BitSet) left[from].clone();
      if (from != to) {
        starts.andNot(innocent);
      }
      for (int at = starts.nextSetBit(0); at >= 0; at = starts.nextSetBit(at + 1)) {
        Location here = locations.get(at);
        BitSet ends =
            from == to ? only(at) : suspects.computeIfAbsent(at, key -> ends(here, test, largest));
        if (ends.isEmpty()) {
          innocent.set(at);
        }
        for (int end = ends.nextSetBit(0); end >= 0; end = ends.nextSetBit(end + 1)) {
          if (left[to].get(end) && test.holds(links.weight(link), here, locations.get(end))) {
            return Optional.of(new Witness(from, here, to, locations.get(end)));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static BitSet only(int at) {
    BitSet only = new BitSet();
    only.set(at);
    return only;
  }

  /** The locations of a second facility at which the test holds for the largest weight. */
  private BitSet ends(Location here, Trial test, double largest) {
    BitSet ends = new BitSet();
    for (Location there : locations) {
      if (!space.clash(here, there) && test.holds(largest, here, there)) {
        ends.set(there.index());
      }
    }
    return ends;
  }
}
