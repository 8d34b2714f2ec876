package org.laydown.solver.location.memetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.location.tables.Tables;

/**
 * One method's memetic search. Each epoch starts a larger population afresh, and makes its members
 * keep a distance from each other that shrinks to nothing by its end. So there is a good layout at
 * any moment, without knowing how long the run will be. Late in an epoch the best layout of the
 * earlier ones joins in.
 */
final class Population {
  /** The share of facilities in which members differ at the start of an epoch. */
  private static final double FIRST_DISTANCE = 0.4;

  private static final double CHAMPION_JOINS = 0.6;

  /** Parents that differ in less than this share of facilities have a mutated child. */
  private static final double CLOSE_PARENTS = 0.2;

  private static final double MUTATED = 0.1;

  private final LocalSearchMethod method;
  private final Tables tables;
  private final ToDoubleFunction<ScoredLayout> value;
  private final List<ScoredLayout> members = new ArrayList<>();
  private final NavigableMap<Long, ScoredLayout> records = new TreeMap<>();
  private int epoch;
  private int children;
  private long work;
  private long firstBirth = Long.MAX_VALUE;

  Population(
      LocalSearchMethod method,
      Tables tables,
      ToDoubleFunction<ScoredLayout> value,
      ScoredLayout first) {
    this.method = method;
    this.tables = tables;
    this.value = value;
    members.add(first);
    records.put(0L, first);
  }

  LocalSearchMethod method() {
    return method;
  }

  int epoch() {
    return epoch;
  }

  long work() {
    return work;
  }

  /** Whether it had a child to show after so much work. */
  boolean bredBy(long moment) {
    return firstBirth <= moment;
  }

  /** The best layout that this population had after so much work. */
  ScoredLayout bestAt(long moment) {
    Map.Entry<Long, ScoredLayout> entry = records.floorEntry(moment);
    return (entry == null ? records.firstEntry() : entry).getValue();
  }

  /** The member of least value. */
  @Nullable ScoredLayout leader() {
    ScoredLayout leader = null;
    for (ScoredLayout member : members) {
      leader = leader == null || worse(leader, member) ? member : leader;
    }
    return leader;
  }

  /** Whether the population still lacks members. */
  boolean filling() {
    return members.size() < method.population(epoch);
  }

  /** A random layout while the population fills; then a cross of two members. */
  int[] breed(RandomGenerator random) {
    if (filling()) {
      int[] wishes = new int[tables.facilities()];
      Arrays.fill(wishes, -1);
      return tables.candidates().match(wishes, random);
    }
    int first = random.nextInt(members.size());
    int second = (first + 1 + random.nextInt(members.size() - 1)) % members.size();
    return cross(members.get(first).placements(), members.get(second).placements(), random);
  }

  /** A child of two layouts, which is mutated if they are close. */
  int[] cross(int[] mother, int[] mate, RandomGenerator random) {
    int[] wishes = new int[mother.length];
    int[] father = tables.twins().aligned(mate, mother);
    cross(mother, father, wishes, random);
    if (tables.twins().distance(mother, father) < Math.max(3, CLOSE_PARENTS * wishes.length)) {
      for (int i = 0; i <= MUTATED * wishes.length; i++) {
        int facility = random.nextInt(wishes.length);
        int[] choices = tables.candidates().of(facility);
        wishes[facility] = choices[random.nextInt(choices.length)];
      }
    }
    return tables.candidates().match(wishes, random);
  }

  /** Each facility takes one parent's location, or the other's if that is gone. */
  private void cross(int[] mother, int[] father, int[] child, RandomGenerator random) {
    boolean[] taken = new boolean[tables.locations()];
    int offset = random.nextInt(child.length);
    for (int i = 0; i < child.length; i++) {
      int f = (i + offset) % child.length;
      boolean fromMother = taken[father[f]] || (!taken[mother[f]] && random.nextBoolean());
      int wish = fromMother ? mother[f] : father[f];
      child[f] = taken[wish] ? -1 : wish;
      taken[wish] = true;
    }
  }

  /** Takes in a child of this thread or of another. */
  void adopt(Child child) {
    work += child.work();
    firstBirth = Math.min(firstBirth, work);
    if (child.found().beats(bestAt(work))) {
      records.put(work, child.found());
    }
    if (child.epoch() > epoch) {
      begin(child.epoch());
    }
    if (child.epoch() == epoch) {
      admit(child.found());
      children++;
      if (children == (int) (CHAMPION_JOINS * method.children(epoch))) {
        admit(bestAt(work));
      } else if (children >= method.children(epoch)) {
        begin(epoch + 1);
      }
    }
  }

  private void begin(int next) {
    epoch = next;
    children = 0;
    members.clear();
  }

  /** The newcomer competes with the nearest member if that is too near, and else with the worst. */
  private void admit(ScoredLayout newcomer) {
    if (filling()) {
      members.add(newcomer);
      return;
    }
    int worst = 0;
    int nearest = 0;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < members.size(); i++) {
      int distance = tables.twins().distance(members.get(i).placements(), newcomer.placements());
      nearest = distance < least ? i : nearest;
      least = Math.min(least, distance);
      worst = worse(members.get(i), members.get(worst)) ? i : worst;
    }
    double remaining = 1 - children / (double) method.children(epoch);
    int rival = least <= FIRST_DISTANCE * remaining * tables.facilities() ? nearest : worst;
    if (!worse(newcomer, members.get(rival))) {
      members.set(rival, newcomer);
    }
  }

  private boolean worse(ScoredLayout one, ScoredLayout other) {
    return value.applyAsDouble(one) > value.applyAsDouble(other);
  }
}
