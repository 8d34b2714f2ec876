package org.laydown.dsl.compile.formulas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.Layout;

/** Words why a match of a rule over many comes to its amount, by following what decided it. */
public final class Reasons {
  private static final int MOST_PHRASES = 4;
  private static final int MOST_NAMES = 5;
  private static final int NOBODY = -1;

  /** A member of an aggregate that its filter lets through. */
  private record Member(int facility, Evaluation at, double value) {}

  private final Formula amount;
  private final List<String> names;
  private final Map<PlacementValue, String> units;
  private final boolean wholeSite;

  /**
   * @param units the readings that are distances, each with its unit
   */
  public Reasons(
      Formula amount, List<String> names, Map<PlacementValue, String> units, boolean wholeSite) {
    this.amount = amount;
    this.names = List.copyOf(names);
    this.units = Map.copyOf(units);
    this.wholeSite = wholeSite;
  }

  boolean wholeSite() {
    return wholeSite;
  }

  Definition.Reason of(Layout layout, int first, int second) {
    Set<Integer> deciding = new LinkedHashSet<>();
    int subject = wholeSite || first != second ? NOBODY : first;
    String text =
        new Telling(subject, deciding).text(amount, new Evaluation(layout, first, second));
    if (!wholeSite) {
      deciding.removeAll(List.of(first, second));
    } else if (deciding.isEmpty()) {
      Set<Integer> read = new TreeSet<>();
      ConstantFolding.collectFacilities(amount, read);
      deciding.addAll(read);
    }
    return new Definition.Reason(text, List.copyOf(deciding));
  }

  /** The phrases about one facility, which they need not name. */
  private final class Telling {
    private final int subject;
    private final Set<Integer> deciding;

    /**
     * Each phrase's beginning, and the lengths that go on from it: "Crane is", "12 m from Store".
     */
    private final Map<String, Set<String>> phrases = new LinkedHashMap<>();

    Telling(int subject, Set<Integer> deciding) {
      this.subject = subject;
      this.deciding = deciding;
    }

    String text(Formula formula, Evaluation at) {
      follow(formula, at);
      return phrases.entrySet().stream()
          .limit(MOST_PHRASES)
          .map(
              phrase ->
                  (phrase.getKey()
                          + " "
                          + Words.and(phrase.getValue().stream().limit(MOST_NAMES).toList()))
                      .strip())
          .collect(Collectors.joining("; "));
    }

    private Set<String> phrase(String beginning) {
      return phrases.computeIfAbsent(beginning, absent -> new LinkedHashSet<>());
    }

    private String angle(Formula.Angle angle, Evaluation at) {
      String ends =
          " from " + named(at.facility(angle.from())) + " to " + named(at.facility(angle.to()));
      boolean ofThePair =
          angle.from() + angle.to() == Formula.FIRST + Formula.SECOND
              && angle.from() < 0
              && angle.to() < 0;
      return Words.rounded(at.of(angle))
          + " degrees"
          + (ofThePair ? "" : ends)
          + " at "
          + named(at.facility(angle.pivot()));
    }

    private void follow(Formula formula, Evaluation at) {
      if (formula instanceof Formula.Operation operation) {
        boolean leftSettles = settles(operation, operation.left(), at);
        if (leftSettles || !settles(operation, operation.right(), at)) {
          follow(operation.left(), at);
        }
        if (!leftSettles) {
          follow(operation.right(), at);
        }
      } else if (formula instanceof Formula.Choice choice) {
        follow(choice.condition(), at);
        follow(at.of(choice.condition()) != 0 ? choice.yes() : choice.no(), at);
      } else if (formula instanceof Formula.Placed placed) {
        placed(placed, at);
      } else if (formula instanceof Formula.Personal personal) {
        deciding.add(at.facility(personal.standing()));
      } else if (formula instanceof Formula.Angle angle) {
        phrase(angle(angle, at));
      } else if (formula instanceof Formula.Aggregate aggregate) {
        phrase(aggregate(aggregate, at));
      }
    }

    private void placed(Formula.Placed placed, Evaluation at) {
      int from = at.facility(placed.first());
      int to = at.facility(placed.second());
      deciding.add(from);
      deciding.add(to);
      if (from != to && units.containsKey(placed.reading())) {
        phrase(from == subject || to == subject ? "" : names.get(from) + " is")
            .add(length(placed, at) + " from " + names.get(to == subject ? from : to));
      }
    }

    private String aggregate(Formula.Aggregate aggregate, Evaluation at) {
      List<Member> members = members(aggregate, at);
      double value = at.of(aggregate);
      List<Member> chosen = new ArrayList<>(members);
      switch (aggregate.kind()) {
        case MIN, MAX -> chosen.removeIf(member -> member.value != value);
        case ALL -> chosen.removeIf(member -> member.value != 0);
        default -> chosen.removeIf(member -> member.value == 0);
      }
      String group = aggregate.group().name();
      return switch (aggregate.kind()) {
        case MIN, MAX -> chosen.isEmpty() ? "none of " + group : extreme(aggregate, chosen.get(0));
        case SUM -> {
          chosen.sort(Comparator.comparingDouble(member -> -Math.abs(member.value)));
          yield "sum is "
              + Words.rounded(value)
              + (chosen.isEmpty()
                  ? ""
                  : ", from " + list(chosen, member -> " (" + Words.rounded(member.value) + ")"));
        }
        case COUNT ->
            "count is "
                + chosen.size()
                + (chosen.isEmpty() ? "" : " (" + list(chosen, member -> "") + ")");
        case ANY ->
            chosen.isEmpty()
                ? "none of " + group + nearest(aggregate, members)
                : because(aggregate, chosen);
        case ALL -> chosen.isEmpty() ? "all of " + group : because(aggregate, chosen);
      };
    }

    private String extreme(Formula.Aggregate aggregate, Member winner) {
      boolean least = aggregate.kind() == Aggregation.MIN;
      if (aggregate.body() instanceof Formula.Placed placed && measuresMember(placed, aggregate)) {
        return (least ? "nearest" : "farthest") + measured(placed, aggregate, winner);
      }
      return ((least ? "least is " : "greatest is ") + named(winner.facility))
          + (", " + Words.rounded(winner.value) + within(aggregate, winner));
    }

    /**
     * For an {@code any} that no member meets: the nearest one, if it measures how far they are.
     */
    private String nearest(Formula.Aggregate aggregate, List<Member> members) {
      List<Formula.Placed> distances = new ArrayList<>();
      ConstantFolding.forEachLeaf(
          aggregate.body(),
          leaf -> {
            if (leaf instanceof Formula.Placed placed && measuresMember(placed, aggregate)) {
              distances.add(placed);
            }
          });
      if (distances.isEmpty() || members.isEmpty()) {
        return "";
      }
      Formula.Placed distance = distances.get(0);
      Member nearest =
          Collections.min(members, Comparator.comparingDouble(member -> member.at.of(distance)));
      return ", nearest" + measured(distance, aggregate, nearest);
    }

    private String measured(Formula.Placed distance, Formula.Aggregate aggregate, Member member) {
      int other =
          member.at.facility(
              distance.first() == aggregate.variable() ? distance.second() : distance.first());
      return (other == subject ? "" : " to " + named(other))
          + (" is " + named(member.facility) + ", " + length(distance, member.at));
    }

    private String because(Formula.Aggregate aggregate, List<Member> members) {
      return "because of "
          + list(members, member -> members.size() == 1 ? within(aggregate, member) : "");
    }

    /** What decided one member's value, in brackets. */
    private String within(Formula.Aggregate aggregate, Member member) {
      String inner = new Telling(member.facility, deciding).text(aggregate.body(), member.at);
      return inner.isEmpty() ? "" : " (" + inner + ")";
    }

    private String list(List<Member> members, Function<Member, String> note) {
      members.forEach(member -> deciding.add(member.facility));
      int shown = members.size() > MOST_NAMES + 1 ? MOST_NAMES : members.size();
      List<String> items = new ArrayList<>();
      members
          .subList(0, shown)
          .forEach(member -> items.add(names.get(member.facility) + note.apply(member)));
      if (shown < members.size()) {
        items.add((members.size() - shown) + " more");
      }
      return Words.and(items);
    }

    private String named(int facility) {
      deciding.add(facility);
      return names.get(facility);
    }
  }

  private static boolean settles(Formula.Operation operation, Formula operand, Evaluation at) {
    return (operation.operator() == Operator.AND && at.of(operand) == 0)
        || (operation.operator() == Operator.OR && at.of(operand) == 1);
  }

  private static List<Member> members(Formula.Aggregate aggregate, Evaluation at) {
    List<Member> members = new ArrayList<>();
    for (int facility : aggregate.group().members()) {
      Evaluation inner = at.with(aggregate, facility);
      double value = inner.of(aggregate.filter()) == 1 ? inner.of(aggregate.body()) : Double.NaN;
      if (!Double.isNaN(value)) {
        members.add(new Member(facility, inner, value));
      }
    }
    return members;
  }

  private boolean measuresMember(Formula.Placed placed, Formula.Aggregate aggregate) {
    return units.containsKey(placed.reading())
        && (placed.first() == aggregate.variable()) != (placed.second() == aggregate.variable());
  }

  private String length(Formula.Placed distance, Evaluation at) {
    return (Words.rounded(at.of(distance)) + " " + units.get(distance.reading())).strip();
  }
}
