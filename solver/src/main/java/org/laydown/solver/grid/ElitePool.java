package org.laydown.solver.grid;

import java.util.ArrayList;
import java.util.List;
import org.laydown.solver.engine.ScoredLayout;

/** Good layouts that are arranged differently, best first. */
final class ElitePool {
  /** Each facility's distance to this many others stands for an arrangement. */
  private static final int BEARINGS = 12;

  /** Layouts are alike if those distances differ by no more than this share on average. */
  private static final double ALIKE = 0.08;

  private record Member(ScoredLayout found, double[] distances) {}

  private final GridModel model;
  private final int capacity;
  private final Positions at;
  private final List<Member> members = new ArrayList<>();

  ElitePool(GridModel model, int capacity) {
    this.capacity = capacity;
    this.model = model;
    at = new Positions(model);
  }

  int size() {
    return members.size();
  }

  ScoredLayout get(int rank) {
    return members.get(rank).found();
  }

  /** Takes a layout unless a better one is like it, and drops worse ones that are. */
  void add(ScoredLayout found) {
    if (members.size() == capacity && !found.beats(get(capacity - 1))) {
      return;
    }
    Member newcomer = new Member(found, distances(found));
    int rank = 0;
    for (; rank < members.size() && !found.beats(get(rank)); rank++) {
      if (difference(newcomer, members.get(rank)) <= ALIKE) {
        return;
      }
    }
    members.subList(rank, members.size()).removeIf(worse -> difference(newcomer, worse) <= ALIKE);
    members.add(rank, newcomer);
    if (members.size() > capacity) {
      members.remove(capacity);
    }
  }

  /** Distances do not change when a whole layout is shifted or mirrored. */
  private double[] distances(ScoredLayout found) {
    at.load(found.placements());
    int bearings = Math.min(BEARINGS, model.facilities - 1);
    double[] distances = new double[model.movable.length * bearings];
    int count = 0;
    for (int f : model.movable) {
      for (int i = 0; i < bearings && !model.costs[f].indifferent(); i++) {
        int g = (f + 1 + i * (model.facilities - 1) / bearings) % model.facilities;
        double dx = at.centreX[f] - at.centreX[g];
        double dy = at.centreY[f] - at.centreY[g];
        boolean matters = !model.costs[g].indifferent();
        distances[count++] = matters ? Math.sqrt(dx * dx + dy * dy) : 0;
      }
    }
    return distances;
  }

  private static double difference(Member one, Member other) {
    double difference = 0;
    double sum = 0;
    for (int i = 0; i < one.distances().length; i++) {
      difference += Math.abs(one.distances()[i] - other.distances()[i]);
      sum += one.distances()[i] + other.distances()[i];
    }
    return sum == 0 ? 0 : 2 * difference / sum;
  }
}
