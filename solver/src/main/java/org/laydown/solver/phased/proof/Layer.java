package org.laydown.solver.phased.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.laydown.solver.phased.model.PhaseSpace;
import org.laydown.solver.phased.model.PhasedSite;
import org.laydown.solver.phased.model.Transitions;

/**
 * The layouts of one phase that a cheap enough plan can have, each with the least that it and all
 * before it can cost. They are kept in a tree by the locations of the facilities that go on to the
 * next phase, so that the cheapest way into a layout there is found without looking at all of them.
 */
final class Layer {
  /**
   * @param own the phase's cost times its lasting
   * @param reached the least cost of a plan up to and with this layout
   */
  record State(int[] placements, double own, double reached) {}

  /** The states that agree on the facilities above, cheapest child or state first. */
  private record Node(int location, double least, List<Node> children, List<State> states) {}

  private final PhasedSite site;
  private final Transitions links;
  private final PhaseSpace phase;
  private final int index;
  private final List<State> states;
  private final int[] goingOn;
  private final Node root;
  private double cheapest;
  private final double leastMoves;
  private long work;

  /** The states must not be empty. */
  Layer(PhasedSite site, int index, List<State> states) {
    this.site = site;
    this.index = index;
    links = site.transitions();
    phase = site.phases().get(index);
    this.states = states.stream().sorted(Comparator.comparingDouble(State::reached)).toList();
    goingOn =
        IntStream.range(0, phase.size).filter(f -> links.next[phase.first + f] >= 0).toArray();
    leastMoves = index + 1 < site.phases().size() ? links.least(index + 1) : 0;
    root = node(-1, this.states, 0);
  }

  private Node node(int location, List<State> sorted, int depth) {
    double least = sorted.get(0).reached();
    if (depth == goingOn.length || sorted.size() == 1) {
      return new Node(
          location, least, List.of(), depth == goingOn.length ? sorted.subList(0, 1) : sorted);
    }
    Map<Integer, List<State>> groups = new LinkedHashMap<>();
    for (State state : sorted) {
      groups
          .computeIfAbsent(state.placements()[goingOn[depth]], key -> new ArrayList<>())
          .add(state);
    }
    List<Node> children = new ArrayList<>();
    groups.forEach((key, group) -> children.add(node(key, group, depth + 1)));
    return new Node(location, least, List.copyOf(children), List.of());
  }

  /** Cheapest first. */
  List<State> states() {
    return states;
  }

  /** The work since it was last asked for. */
  long takeWork() {
    long taken = work;
    work = 0;
    return taken;
  }

  /**
   * The least cost of reaching the next phase's layout in {@code at}, or the limit if none is below
   * it. It overwrites this phase's part of {@code at}.
   */
  double cheapestInto(int[] at, double limit) {
    cheapest = limit;
    visit(root, 0, 0, at);
    return cheapest;
  }

  private void visit(Node node, int depth, double moves, int[] at) {
    for (State state : node.states()) {
      cheapest = Math.min(cheapest, state.reached() + movesFrom(state, at));
    }
    for (Node child : node.children()) {
      work += 5;
      if (child.least() + moves + leastMoves >= cheapest) {
        break;
      }
      int later = links.next[phase.first + goingOn[depth]];
      if (links.hard(later, child.location(), at[later]) == 0) {
        double paid = moves + links.prices(later).cost(child.location(), at[later]);
        if (child.least() + paid + leastMoves < cheapest) {
          visit(child, depth + 1, paid, at);
        }
      }
    }
  }

  /**
   * What the moves from a state into the next phase's layout in {@code at} cost; infinite if one is
   * forbidden. It puts the state into {@code at}.
   */
  double movesFrom(State state, int[] at) {
    System.arraycopy(state.placements(), 0, at, phase.first, phase.size);
    work += 10L * phase.size;
    if (index + 1 == site.phases().size()) {
      return 0;
    }
    return links.total(true, index + 1, at) > 0
        ? Double.POSITIVE_INFINITY
        : links.total(false, index + 1, at);
  }
}
