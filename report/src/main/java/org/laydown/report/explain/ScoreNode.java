package org.laydown.report.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.report.notation.Numbers;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;

/**
 * A row of the score tree. Terms hold facilities, which hold matches; or facilities hold terms,
 * which hold matches. A facility's amount counts half of each pair, and a match shows its whole. On
 * a phased site, phases can hold either. Children are worked out when asked for.
 */
public final class ScoreNode {
  /** What a row stands for. */
  public enum Kind {
    /** All that a phase adds to the total. */
    PHASE,
    TERM,
    FACILITY,
    MATCH,
    /** The matches that are too many to list. */
    MORE
  }

  private static final int MOST_MATCHES = 200;

  private final Kind kind;
  private final String label;
  private final double amount;
  private final @Nullable Term term;
  private final List<Integer> facilities;
  private final Supplier<List<ScoreNode>> children;

  private ScoreNode(
      Kind kind,
      String label,
      double amount,
      @Nullable Term term,
      List<Integer> facilities,
      Supplier<List<ScoreNode>> children) {
    this.kind = kind;
    this.label = PlainText.of(label);
    this.amount = amount;
    this.term = term;
    this.facilities = facilities;
    this.children = children;
  }

  /** The broken constraints, then every soft term. */
  public static List<ScoreNode> byTerm(Breakdown breakdown) {
    return terms(breakdown).map(share -> term(breakdown.problem(), share)).toList();
  }

  /** Every facility, the one with the largest share of the cost first. */
  public static List<ScoreNode> byFacility(Breakdown breakdown) {
    return breakdown.facilitiesByShare().stream().map(f -> facility(breakdown, f)).toList();
  }

  /**
   * The phases of a phased site, each with all that it adds to the total: its costs times its
   * lasting, and the arrivals and moves that open it. Facilities are counted as in the whole.
   *
   * @param rows what a phase holds: {@link #byTerm} or {@link #byFacility}
   */
  public static List<ScoreNode> byPhase(
      Problem whole, Layout layout, Function<Breakdown, List<ScoreNode>> rows) {
    List<ScoreNode> nodes = new ArrayList<>();
    for (Phase phase : whole.phases().orElseThrow().all()) {
      Breakdown part = Breakdown.inTotal(whole, layout, phase);
      String label =
          phase.name()
              + (phase.lasting() == 1 ? "" : ", lasting " + Numbers.text(phase.lasting()))
              + (part.broken().isEmpty()
                  ? ""
                  : ", breaks " + Numbers.count(part.broken().size(), "constraint", "constraints"));
      List<Integer> all = IntStream.range(0, phase.problem().facilities().size()).boxed().toList();
      nodes.add(
          new ScoreNode(Kind.PHASE, label, part.cost(), null, all, () -> rows.apply(part))
              .inWhole(phase));
    }
    return nodes;
  }

  private ScoreNode inWhole(Phase phase) {
    return new ScoreNode(
        kind,
        label,
        amount,
        term,
        facilities.stream().map(phase::inWhole).toList(),
        () -> children().stream().map(child -> child.inWhole(phase)).toList());
  }

  private static Stream<TermShare> terms(Breakdown breakdown) {
    return Stream.concat(breakdown.broken().stream(), breakdown.costs().stream());
  }

  private static ScoreNode term(Problem problem, TermShare share) {
    List<Integer> involved =
        Breakdown.descending(problem.facilities().size(), share::share).stream()
            .filter(f -> share.matchCount(f) > 0)
            .toList();
    Supplier<List<ScoreNode>> children =
        () ->
            involved.stream()
                .map(f -> part(Kind.FACILITY, problem.facilities().get(f).name(), share, f))
                .toList();
    Term term = share.term();
    return new ScoreNode(Kind.TERM, term.name(), share.amount(), term, involved, children);
  }

  private static ScoreNode facility(Breakdown breakdown, int f) {
    Supplier<List<ScoreNode>> children =
        () ->
            terms(breakdown)
                .filter(share -> share.matchCount(f) > 0)
                .map(share -> part(Kind.TERM, share.term().name(), share, f))
                .toList();
    String name = breakdown.problem().facilities().get(f).name();
    return new ScoreNode(Kind.FACILITY, name, breakdown.share(f), null, List.of(f), children);
  }

  private static ScoreNode part(Kind kind, String label, TermShare share, int f) {
    return new ScoreNode(
        kind, label, share.share(f), share.term(), List.of(f), () -> matches(share, f));
  }

  private static List<ScoreNode> matches(TermShare share, int f) {
    List<ScoreNode> nodes = new ArrayList<>();
    double rest = 0;
    Term term = share.term();
    for (ExplainedMatch item : share.largestOf(f, Integer.MAX_VALUE)) {
      if (nodes.size() < MOST_MATCHES) {
        nodes.add(
            new ScoreNode(
                Kind.MATCH, item.description(), item.amount(), term, item.involved(), List::of));
      } else {
        rest += item.amount();
      }
    }
    int more = share.matchCount(f) - nodes.size();
    if (more > 0) {
      String label = Numbers.count(more, "smaller match", "smaller matches");
      nodes.add(new ScoreNode(Kind.MORE, label, rest, term, List.of(f), List::of));
    }
    return nodes;
  }

  public Kind kind() {
    return kind;
  }

  /** A term's or facility's name, or a match such as "Fuel and Canteen, 12 m apart". */
  public String label() {
    return label;
  }

  public double amount() {
    return amount;
  }

  /** Whether the amount is a broken constraint's rather than a cost. */
  public boolean hard() {
    return term != null && term.hard();
  }

  /** Where the term was written; not known for a facility at the top of the tree. */
  public Source source() {
    return term == null ? Source.NONE : term.source();
  }

  /** The facilities that make up the amount, by index. */
  public List<Integer> facilities() {
    return facilities;
  }

  /** Whether the row can be opened. It is cheaper than asking for the children. */
  public boolean hasChildren() {
    return kind != Kind.MATCH && kind != Kind.MORE && !facilities.isEmpty();
  }

  public List<ScoreNode> children() {
    return children.get();
  }
}
