package org.laydown.report.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.laydown.report.explain.Difference;
import org.laydown.report.explain.Schedule;
import org.laydown.report.notation.Numbers;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.StopReason;
import org.laydown.solver.score.PhasePart;

/** The sentences of a report. */
public final class Wording {
  private Wording() {}

  /** A constant as the command line and JSON spell it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** What is known about the layout. */
  public static String status(Findings findings) {
    if (findings.search().isEmpty()) {
      return findings.status() == Status.FEASIBLE
          ? "This layout is feasible: it meets every constraint."
          : "This layout breaks " + constraints(findings.breakdown().score()) + ".";
    }
    return switch (findings.status()) {
      case OPTIMAL -> "This layout is optimal: it meets every constraint, and none costs less.";
      case FEASIBLE ->
          "This layout is feasible: it meets every constraint. A cheaper one may exist.";
      case INFEASIBLE ->
          "This site is infeasible: no layout meets every constraint. Here is the least broken one found.";
      case UNKNOWN ->
          "No feasible layout was found, though one may exist. Here is the least broken one. Search longer, or relax a constraint.";
    };
  }

  /** How the layout compares with today's. */
  public static String saving(Difference change) {
    boolean phased =
        change.after().terms().stream().anyMatch(share -> !PhasePart.of(share.term()).isEmpty());
    if (change.moves().isEmpty()) {
      return phased ? "This is the current layout." : "This is the current layout: nothing moves.";
    }
    String cost = Numbers.text(change.before().cost());
    String moves =
        " "
            + (!phased
                ? Numbers.count(movers(change), "facility moves.", "facilities move.")
                : Numbers.count(movers(change), "facility stands", "facilities stand")
                    + " elsewhere in one phase or more.");
    String broken = change.before().feasible() ? "" : " and breaks " + constraints(change.before());
    String comparison =
        change.extra() < 0 && change.after().feasible()
            ? "The new one saves " + change.amount()
            : "The new one " + change.summary();
    String caveat = "";
    if (change.before().feasible() != change.after().feasible()) {
      boolean feasible = change.after().feasible();
      boolean tradeOff = feasible == (change.extra() > 0);
      caveat =
          (tradeOff ? " but breaks " : " and breaks ")
              + (feasible ? "none" : constraints(change.after()));
    }
    return "The current layout costs " + cost + broken + ".\n" + comparison + caveat + "." + moves;
  }

  /**
   * What follows a change's cost if the new layout is broken, such as ", but breaks 1 constraint".
   */
  public static String caveat(Difference change) {
    return change.after().feasible()
        ? ""
        : (change.extra() > 0 ? ", and breaks " : ", but breaks ") + constraints(change.after());
  }

  /** How many facilities stand elsewhere. One that does so in several phases counts once. */
  public static long movers(Difference change) {
    return change.moves().stream().map(Difference.Move::name).distinct().count();
  }

  /** How much moves between the phases, and what that buys. */
  public static String moving(Findings findings, Schedule schedule) {
    if (schedule.moveCount() == 0) {
      return "Nothing moves between the phases.";
    }
    String moves =
        Numbers.count(
                schedule.moveCount(),
                "move between the phases costs ",
                "moves between the phases cost ")
            + Numbers.text(schedule.moveCost())
            + ".";
    if (findings.search().isEmpty() || !findings.breakdown().score().feasible()) {
      return moves;
    }
    return moves
        + "\n"
        + findings
            .whatMovingBuys()
            .map(
                change ->
                    "The best plan found in which nothing moves costs "
                        + Numbers.text(change.before().cost())
                        + (change.extra() < 0
                            ? ", so moving saves " + change.amount() + "."
                            : ", so moving saves nothing."))
            .orElse("No feasible plan was found in which nothing moves.");
  }

  /** Such as "Phase 2 of 3: Frame". */
  public static String phase(Phase phase, int count) {
    return "Phase " + (phase.index() + 1) + " of " + count + ": " + PlainText.of(phase.name());
  }

  /** How far the cost can be from the best, if that is known and not nothing. */
  public static String gap(Findings findings) {
    double cost = findings.breakdown().cost();
    double bound = findings.lowerBound().orElse(cost);
    if (findings.status() != Status.FEASIBLE || bound <= 0 || bound >= cost) {
      return "";
    }
    return "no layout saves more than " + Numbers.percent((cost - bound) / cost);
  }

  /** A sentence for each drawing that was projected from longitude and latitude. */
  public static List<String> projections(Problem problem) {
    return Surveys.of(problem).stream()
        .filter(survey -> !survey.note().isEmpty())
        .map(survey -> PlainText.of(survey.file() + ": " + survey.note()))
        .toList();
  }

  /** How the search went. */
  public static String search(Result result) {
    Settings settings = result.settings();
    return "Searched with "
        + PlainText.of(settings.algorithm())
        + " (seed "
        + settings.seed()
        + ", "
        + Numbers.count(settings.threads(), "thread", "threads")
        + ") for "
        + Numbers.seconds(result.seconds())
        + " and "
        + Numbers.count(result.iterations(), "iteration", "iterations")
        + "; best after "
        + Numbers.seconds(result.secondsToBest())
        + ".\n"
        + stop(result.stopReason());
  }

  /**
   * The first {@code limit} moves in one sentence. The same move in several phases is told once.
   */
  public static String moves(Difference change, int limit) {
    Map<List<String>, List<Difference.Move>> alike = new LinkedHashMap<>();
    for (Difference.Move move : change.moves()) {
      alike
          .computeIfAbsent(
              List.of(move.name(), move.fromName(), move.toName()), key -> new ArrayList<>())
          .add(move);
    }
    StringJoiner text = new StringJoiner(", ");
    alike.values().stream().limit(limit).map(Wording::sentence).forEach(text::add);
    if (alike.size() > limit) {
      text.add("and " + (alike.size() - limit) + " more");
    }
    return PlainText.of(text.toString());
  }

  private static String sentence(List<Difference.Move> alike) {
    Difference.Move first = alike.get(0);
    if (alike.size() == 1) {
      return first.sentence();
    }
    String phases = alike.stream().map(Difference.Move::phase).collect(Collectors.joining(", "));
    return first.name() + " (" + phases + ") from " + first.fromName() + " to " + first.toName();
  }

  /** The command that runs the same search again, quoted for a POSIX shell. */
  public static String command(Result result, String fileName) {
    Settings settings = result.settings();
    StringJoiner line = new StringJoiner(" ");
    line.add("laydown solve").add(quoted(fileName.startsWith("-") ? "./" + fileName : fileName));
    line.add("--algorithm").add(quoted(settings.algorithm()));
    line.add("--seed " + settings.seed()).add("--threads " + settings.threads());
    if (settings.time().isPresent()) {
      line.add("--time " + Numbers.exact(settings.time().get().toNanos() / 1e9) + "s");
    }
    if (settings.iterations().isPresent()) {
      line.add("--iterations " + settings.iterations().get());
    }
    if (settings.target().isPresent()) {
      line.add("--target " + Numbers.exact(settings.target().get()));
    }
    for (Map.Entry<String, Double> set : settings.parameters().entrySet()) {
      line.add("--set").add(quoted(set.getKey() + "=" + Numbers.exact(set.getValue())));
    }
    if (result.problem().estimate().isPresent()) {
      line.add("--estimate " + word(result.problem().estimate().get()));
    }
    settings.start().ifPresent(layout -> line.add("--start").add(quoted(layout)));
    if (settings.alternatives() > 0) {
      line.add("--alternatives " + settings.alternatives());
    }
    return line.toString();
  }

  private static String stop(StopReason reason) {
    return switch (reason) {
      case TIME -> "It stopped at the time limit.";
      case ITERATIONS -> "It stopped at the iteration limit.";
      case TARGET -> "It stopped at the target cost.";
      case CANCELLED -> "It was stopped early.";
      case SETTLED -> "It stopped when more search was unlikely to pay.";
      case FINISHED -> "It stopped when nothing was left to search.";
    };
  }

  /** How many constraints a score breaks, such as "2 constraints". */
  public static String constraints(Score score) {
    int broken = 0;
    for (Score.Share share : score.terms()) {
      broken += share.term().hard() && share.amount() != 0 ? 1 : 0;
    }
    return Numbers.count(broken, "constraint", "constraints");
  }

  private static String quoted(String argument) {
    for (int i = 0; i < argument.length(); i++) {
      char c = argument.charAt(i);
      if (!Character.isLetterOrDigit(c) && "-_./=".indexOf(c) < 0) {
        return "'" + PlainText.of(argument).replace("'", "'\\''") + "'";
      }
    }
    return argument;
  }
}
