package org.laydown.bench.papers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.laydown.bench.support.Table;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Space;

/** Each default that is ours, beside other values, on sites that are none of the papers'. */
final class Defaults {
  private static final int SMALL = 12;
  private static final int LARGE = 40;
  private static final int REFERENCE_ITERATIONS = 100_000;
  private static final int RANDOM_LAYOUTS = 200;

  /** A site, with the two ends of its scale. */
  private record Site(Problem problem, double best, double chance) {}

  /**
   * @param variants parameters to set; after a colon, the iterations that make the work equal
   */
  private record Row(String algorithm, int size, int iterations, int seeds, String... variants) {}

  private static final List<Row> ROWS =
      List.of(
          new Row(
              "aco",
              SMALL,
              1000,
              3,
              "alpha=0",
              "alpha=2",
              "beta=0",
              "beta=5",
              "rho=0.02",
              "rho=0.5",
              "elite=0",
              "elite=40",
              "p_best=0.05",
              "p_best=1"),
          new Row(
              "mmas", SMALL, 100, 8, "alpha=0", "rho=0.2", "rho=0.8", "p_best=0.05", "p_best=1"),
          new Row(
              "pso",
              SMALL,
              400,
              3,
              "cognitive=0 social=0",
              "cognitive=0.7",
              "social=0.7",
              "inertia=0.4",
              "inertia=0.9",
              "particles=20:800",
              "particles=80:200",
              "generations=50",
              "generations=400"),
          new Row("aco-ls", LARGE, 200, 2, "alpha=0"),
          new Row(
              "aco-pa",
              LARGE,
              1020,
              1,
              "alpha=0 alpha_step=0",
              "generations=10",
              "alpha_max=2 alpha_step=0.2",
              "beta_max=10 beta_step=1"),
          new Row(
              "aco-gls",
              LARGE,
              10,
              2,
              "alpha=0",
              "lambda=0.1",
              "lambda=0.9",
              "q0=0",
              "q0=0.9",
              "descents=50:30",
              "descents=500:3"),
          new Row("opt-ainet", LARGE, 25, 2, "rho=0", "rho=2", "rho=20"),
          new Row(
              "csa",
              LARGE,
              60,
              2,
              "selected=10",
              "selected=100",
              "clones=100:180",
              "clones=900:20",
              "editing=0",
              "editing=0.3"),
          new Row("acs", LARGE, 150, 2, "editing=0", "editing=0.3"));

  private Defaults() {}

  static void print() {
    List<Site> small = sites(SMALL);
    List<Site> large = sites(LARGE);
    Table table =
        new Table(
            "Our defaults: 0 is the best layout known, and 100 a random one",
            "Algorithm",
            "Facilities",
            "Iterations",
            "Defaults",
            "With one change");
    for (Row row : ROWS) {
      List<Site> sites = row.size() == SMALL ? small : large;
      StringJoiner others = new StringJoiner(", ");
      for (String variant : row.variants()) {
        String[] parts = variant.split(":", -1);
        int iterations = parts.length > 1 ? Integer.parseInt(parts[1]) : row.iterations();
        others.add(
            "`"
                + parts[0]
                + "` "
                + mark(sites, row.algorithm() + " " + parts[0], iterations, row.seeds()));
      }
      table.row(
          "`" + row.algorithm() + "`",
          row.size(),
          row.iterations(),
          mark(sites, row.algorithm(), row.iterations(), row.seeds()),
          others);
    }
  }

  private static String mark(List<Site> sites, String entrant, int iterations, int seeds) {
    double sum = 0;
    for (Site site : sites) {
      double mean =
          new Sample(site.problem(), Sample.using(entrant).withIterations(iterations), seeds)
              .mean();
      sum += 100 * (mean - site.best()) / (site.chance() - site.best());
    }
    return Table.number(sum / sites.size(), 1);
  }

  private static List<Site> sites(int size) {
    List<Site> sites = new ArrayList<>();
    for (long seed = 1; seed <= 2; seed++) {
      for (Problem problem :
          List.of(TuningSites.ringRoad(size, seed), TuningSites.campus(size, seed))) {
        sites.add(
            new Site(problem, Sample.reference(problem, REFERENCE_ITERATIONS), chance(problem)));
      }
    }
    return sites;
  }

  /** The mean cost of random layouts. */
  private static double chance(Problem problem) {
    List<Placement> order = new ArrayList<>(((Space.Locations) problem.space()).all());
    Random random = new Random(1);
    double sum = 0;
    for (int i = 0; i < RANDOM_LAYOUTS; i++) {
      Collections.shuffle(order, random);
      sum += problem.score(new Layout(order)).cost();
    }
    return sum / RANDOM_LAYOUTS;
  }
}
