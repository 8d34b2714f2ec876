package org.laydown.solver.api;

import java.util.Collection;
import java.util.List;
import org.laydown.solver.score.Sum;

/**
 * Parts a problem's cost into two aims: some soft terms, which are traded, and all the rest. A
 * search then also gives the {@link Result#front front} between them.
 */
public final class Tradeoff {
  /** A front has at most this many points. */
  public static final int MOST_POINTS = 50;

  private final String name;
  private final List<String> terms;

  private Tradeoff(String name, List<String> terms) {
    this.name = name;
    this.terms = terms;
  }

  /**
   * The aim that some soft terms make up together.
   *
   * @param name what reports call it, such as "Safety"
   * @param terms their names
   */
  public static Tradeoff of(String name, Collection<String> terms) {
    return new Tradeoff(name, terms.stream().distinct().toList());
  }

  /** The name of the traded aim. */
  public String name() {
    return name;
  }

  /** The names of the soft terms that make up the traded aim. */
  public List<String> terms() {
    return terms;
  }

  /** The sum of the traded terms in a score. */
  public double traded(Score score) {
    return sum(score, true);
  }

  /** The sum of all other soft terms in a score. */
  public double rest(Score score) {
    return sum(score, false);
  }

  private double sum(Score score, boolean ofTraded) {
    Sum sum = new Sum();
    for (Score.Share share : score.terms()) {
      if (!share.term().hard() && terms.contains(share.term().name()) == ofTraded) {
        sum.add(share.amount());
      }
    }
    return sum.value();
  }
}
