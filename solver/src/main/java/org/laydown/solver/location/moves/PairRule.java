package org.laydown.solver.location.moves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.laydown.solver.location.tables.QuadraticTerm;
import org.laydown.solver.location.tables.Tables;

/**
 * A hard rule between two facilities, with the shortfall of each pair of locations: 0 where the
 * rule is met, and 1 or more where it is not. A rule that sets a distance falls short by more the
 * further it is missed, which leads a search to meet it.
 *
 * @param amount what breaking it adds to the hard total, at most
 * @param there the shortfalls by the first facility's location, then the second's
 * @param back the transpose
 */
record PairRule(int first, int second, double amount, double[][] there, double[][] back) {
  /** A rule's mean miss adds this much to the shortfall. */
  private static final double SLOPE = 0.6;

  static final double MOST_SHORTFALL = 4;

  /** A move takes a step for each rule of its facilities. Past this, a field product is quicker. */
  private static final int MOST_RULES_A_FACILITY = 16;

  double shortfall(int[] at) {
    return there[at[first]][at[second]];
  }

  int partnerOf(int facility) {
    return first + second - facility;
  }

  /** The hard terms that are better searched pair by pair. */
  static List<QuadraticTerm> termsOf(Tables tables) {
    List<QuadraticTerm> hard = new ArrayList<>(tables.quadratics());
    hard.removeIf(term -> !term.hard());
    if (!tables.tabulated() || !hard.stream().allMatch(QuadraticTerm::neverNegative)) {
      return List.of();
    }
    hard.sort(Comparator.comparingInt(PairRule::mostLinks));
    int[] rules = new int[tables.facilities()];
    List<QuadraticTerm> taken = new ArrayList<>();
    for (QuadraticTerm term : hard) {
      boolean fits = true;
      for (int f : term.members()) {
        fits &= rules[f] + term.links(f).others().length <= MOST_RULES_A_FACILITY;
      }
      if (fits) {
        term.members().forEach(f -> rules[f] += term.links(f).others().length);
        taken.add(term);
      }
    }
    return taken;
  }

  private static int mostLinks(QuadraticTerm term) {
    int most = 0;
    for (int f : term.members()) {
      most = Math.max(most, term.links(f).others().length);
    }
    return most;
  }

  /** A rule for each of a term's links. */
  static List<PairRule> of(QuadraticTerm term) {
    double[][] there = shortfalls(term);
    boolean symmetric = term.symmetricDistances();
    double[][] back = symmetric ? there : transposed(there);
    List<PairRule> rules = new ArrayList<>();
    for (int f : term.members()) {
      QuadraticTerm.FlowRow links = term.links(f);
      for (int i = 0; i < links.others().length; i++) {
        if (symmetric ? f < links.others()[i] : links.out()[i] > 0) {
          double flow = links.out()[i] + (symmetric ? links.in()[i] : 0);
          rules.add(new PairRule(f, links.others()[i], flow * term.most(), there, back));
        }
      }
    }
    return rules;
  }

  private static double[][] shortfalls(QuadraticTerm term) {
    int size = term.table().length;
    double[][] misses = new double[size][];
    double sum = 0;
    int count = 0;
    for (int p = 0; p < size; p++) {
      misses[p] = term.misses(p);
      for (double miss : misses[p]) {
        sum += miss;
        count += miss > 0 ? 1 : 0;
      }
    }
    double slope = SLOPE * count / Math.max(sum, Double.MIN_NORMAL);
    for (double[] row : misses) {
      grade(row, slope);
    }
    return misses;
  }

  private static void grade(double[] misses, double slope) {
    for (int q = 0; q < misses.length; q++) {
      misses[q] = misses[q] > 0 ? Math.min(MOST_SHORTFALL, 1 + slope * misses[q]) : 0;
    }
  }

  private static double[][] transposed(double[][] table) {
    double[][] transposed = new double[table.length][table[0].length];
    for (int p = 0; p < table.length; p++) {
      for (int q = 0; q < table.length; q++) {
        transposed[q][p] = table[p][q];
      }
    }
    return transposed;
  }
}
