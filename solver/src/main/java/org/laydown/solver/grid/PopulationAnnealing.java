package org.laydown.solver.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * Cools several layouts side by side. Every few sweeps, copies of those with the least energy
 * replace those with the most. For the same work that ends lower, and more reliably so, than one
 * slow cooling.
 */
final class PopulationAnnealing {
  /** A replica gets at least this many sweeps for each facility, and for each other replica. */
  private static final double SWEEPS_A_FACILITY = 8;

  private static final double SWEEPS_A_REPLICA = 20;

  /** So many times in a cooling, this share of the replicas is replaced. */
  private static final int SELECTIONS = 45;

  private static final double REPLACED = 0.45;

  /** A replica's energy is the mean of at least this many sweeps. */
  private static final int LEAST_SWEEPS_BETWEEN = 8;

  /** Cooling hurries if the run would not leave this many times the work that it has yet to do. */
  private static final double RESERVE = 1.4;

  private record Replica(int[] placements, double energy) {}

  private final GridModel model;
  private final Positions at;
  private final Penalties penalties;
  private final Metropolis metropolis;
  private final Pace pace;

  PopulationAnnealing(
      GridModel model, Positions at, Penalties penalties, Metropolis metropolis, Pace pace) {
    this.pace = pace;
    this.model = model;
    this.at = at;
    this.penalties = penalties;
    this.metropolis = metropolis;
  }

  /** The layouts that are left at heat 0, the best first, after about so many sweeps in all. */
  List<int[]> cool(Schedule schedule, Supplier<int[]> starts, double heat, long allSweeps) {
    int count =
        (int)
            Math.max(
                1,
                Math.min(
                    allSweeps / (SWEEPS_A_FACILITY * model.movable.length),
                    Math.sqrt(allSweeps / SWEEPS_A_REPLICA)));
    if (count == 1) {
      return List.of(coolOne(schedule, starts.get(), heat, allSweeps));
    }
    int between = (int) Math.max(LEAST_SWEEPS_BETWEEN, allSweeps / count / SELECTIONS);
    int selections = (int) Math.max(1, allSweeps / count / between);
    List<Replica> replicas = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      replicas.add(new Replica(starts.get(), 0));
    }
    for (int left = selections; left > 0 && !metropolis.ended(); left--) {
      for (int i = 0; left < selections && i < Math.round(REPLACED * count); i++) {
        replicas.set(count - 1 - i, replicas.get(i));
      }
      double from = heat * left / selections;
      int sweeps = (int) Math.ceil(between / pace.haste(RESERVE * left * between * count));
      replicas.replaceAll(replica -> advance(schedule, replica, from, heat / selections, sweeps));
      replicas.sort(Comparator.comparingDouble(Replica::energy));
      schedule.adapt(sweeps);
    }
    return replicas.stream().map(Replica::placements).toList();
  }

  /** Plain simulated annealing. */
  int[] coolOne(Schedule schedule, int[] start, double heat, long sweeps) {
    at.load(start);
    for (double done = 0; done < sweeps && !metropolis.ended(); ) {
      done += schedule.sweep(heat * (1 - done / sweeps)) * pace.haste(RESERVE * (sweeps - done));
      schedule.adapt(1);
    }
    return at.numbers();
  }

  private Replica advance(
      Schedule schedule, Replica replica, double heat, double fall, int sweeps) {
    at.load(replica.placements());
    double energy = 0;
    int samples = 0;
    for (double done = 0; done < sweeps && !metropolis.ended(); ) {
      done += schedule.sweep(heat - fall * done / sweeps);
      // The first sweeps still show where it came from.
      if (4 * done > sweeps) {
        energy += penalties.energy();
        samples++;
      }
    }
    return new Replica(at.numbers(), samples == 0 ? Double.POSITIVE_INFINITY : energy / samples);
  }
}
