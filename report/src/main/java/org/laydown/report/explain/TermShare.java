package org.laydown.report.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;
import org.laydown.solver.score.PhasePart;
import org.laydown.solver.score.PlainScorer;
import org.laydown.solver.score.Sum;

/** One term's part of a layout's score, by facility and by single match. */
public final class TermShare {
  private final Term term;
  private final MatchWording wording;
  private final PairSums matches;
  private final Sum[] shares;
  private final int[] counts;
  private final Sum total = new Sum();

  /**
   * For a rule about the whole site, who shares each match, by the facility that it is filed under.
   */
  private final Map<Integer, List<Integer>> sharers = new HashMap<>();

  TermShare(Problem problem, Layout layout, Term term) {
    this(
        term,
        problem.facilities().size(),
        parts(problem, layout, term),
        MatchWording.of(problem, layout, term),
        problem.phases().isEmpty()
            ? wholeSite(problem.definition(term))
            : PhasePart.of(term).stream().anyMatch(TermShare::wholeSite));
  }

  private TermShare(
      Term term, int facilities, PairSums parts, MatchWording wording, boolean wholeSite) {
    this.term = term;
    this.wording = wording;
    shares = new Sum[parts.size() == 0 ? 0 : facilities];
    Arrays.setAll(shares, facility -> new Sum());
    for (int part = 0; part < parts.size(); part++) {
      total.add(parts.amount(part));
      if (wholeSite && parts.first(part) == parts.second(part)) {
        shareOut(parts.first(part), parts.amount(part));
        continue;
      }
      shares[parts.first(part)].addHalf(parts.amount(part));
      shares[parts.second(part)].addHalf(parts.amount(part));
    }
    matches = parts.merged(facilities);
    counts = new int[shares.length];
    for (int match = 0; match < matches.size(); match++) {
      int a = matches.first(match);
      int b = matches.second(match);
      if (a == b && sharers.containsKey(a)) {
        sharers.get(a).forEach(f -> counts[f]++);
        continue;
      }
      counts[a]++;
      counts[b] += a == b ? 0 : 1;
    }
  }

  private static boolean wholeSite(PhasePart part) {
    return part instanceof PhasePart.OfTerm written && wholeSite(written.definition());
  }

  private static boolean wholeSite(Optional<Definition> definition) {
    return definition.filter(Definition::wholeSite).isPresent();
  }

  private void shareOut(int anchor, double amount) {
    List<Integer> deciding = wording.explain(anchor, anchor, false, amount).facilities();
    sharers.put(anchor, deciding);
    deciding.forEach(f -> shares[f].add(amount / deciding.size()));
  }

  private static PairSums parts(Problem problem, Layout layout, Term term) {
    PairSums parts = new PairSums();
    PlainScorer.visit(problem, term, layout, parts::add);
    return parts;
  }

  /** What one phase adds to a term of the whole, with the facilities counted as in that phase. */
  static TermShare of(PhasePart part, Layout whole, Term total) {
    PairSums parts = new PairSums();
    part.forEachMatch(whole, (a, b, amount) -> parts.add(a, b, part.factor() * amount));
    Term term = part instanceof PhasePart.OfTerm written ? written.term() : total;
    int facilities = part.phase().problem().facilities().size();
    return new TermShare(
        term, facilities, parts, MatchWording.of(part, whole, term), wholeSite(part));
  }

  public Term term() {
    return term;
  }

  public double amount() {
    return Numbers.clean(total);
  }

  /**
   * A facility's own matches, half of each pair's and an equal part of what it decided for the
   * whole site, so that the shares add up to the amount.
   */
  public double share(int facility) {
    return matchCount(facility) == 0 ? 0 : Numbers.clean(shares[facility]);
  }

  /** The shares of some facilities together. */
  public double share(List<Integer> facilities) {
    Sum sum = new Sum();
    for (int facility : facilities) {
      addShareTo(sum, facility);
    }
    return Numbers.clean(sum);
  }

  /** Whether any of these facilities is part of a match. */
  public boolean involves(List<Integer> facilities) {
    for (int facility : facilities) {
      if (matchCount(facility) > 0) {
        return true;
      }
    }
    return false;
  }

  public int matchCount() {
    return matches.size();
  }

  /** The number of matches that a facility is part of. */
  public int matchCount(int facility) {
    return counts.length == 0 ? 0 : counts[facility];
  }

  /** At most {@code limit} matches, the largest in size first. */
  public List<ExplainedMatch> largest(int limit) {
    return items(matches.largest(limit, match -> true));
  }

  /** The largest of the matches that a facility is part of. */
  public List<ExplainedMatch> largestOf(int facility, int limit) {
    return items(
        matches.largest(
            limit, match -> isPartOf(facility, matches.first(match), matches.second(match))));
  }

  private boolean isPartOf(int facility, int a, int b) {
    List<Integer> sharing = a == b ? sharers.get(a) : null;
    return sharing != null ? sharing.contains(facility) : a == facility || b == facility;
  }

  void addTo(Sum cost) {
    cost.add(total);
  }

  void addShareTo(Sum cost, int facility) {
    if (shares.length > 0) {
      cost.add(shares[facility]);
    }
  }

  private List<ExplainedMatch> items(List<Integer> chosen) {
    List<ExplainedMatch> items = new ArrayList<>();
    for (int match : chosen) {
      items.add(item(match));
    }
    return items;
  }

  private ExplainedMatch item(int match) {
    return wording.explain(
        matches.first(match),
        matches.second(match),
        matches.bothWays(match),
        matches.amount(match));
  }
}
