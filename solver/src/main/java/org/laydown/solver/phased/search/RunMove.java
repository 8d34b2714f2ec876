package org.laydown.solver.phased.search;

import org.laydown.solver.grid.GridState;
import org.laydown.solver.phased.model.PhasedSite;
import org.laydown.solver.phased.model.Transitions;

/**
 * A move on the grids of several phases at once. Each mover takes its new spot along through the
 * phases in which it now stands still, as far as the move's window goes and as far as it is tied.
 */
final class RunMove {
  private final PhasedSite site;
  private final Transitions links;
  private final GridState[] states;
  private final int[] at;

  /** The whole's facilities that move, their old numbers, and the phases that they are in. */
  private final int[] movers;

  private final int[] targets;
  private final int[] old;
  private final boolean[] moving;
  private int size;
  private int first;
  private int last;
  private int anchor;
  private int windowFirst;
  private int windowLast;

  /** It follows and changes {@code at}. */
  RunMove(PhasedSite site, GridState[] states, int[] at) {
    this.site = site;
    this.states = states;
    this.at = at;
    links = site.transitions();
    movers = new int[at.length];
    targets = new int[at.length];
    old = new int[at.length];
    moving = new boolean[at.length];
  }

  /** Takes the move that one phase's state holds into its neighbours. False if one is closed. */
  boolean spread(int phase, int from, int to) {
    while (size > 0) {
      moving[movers[--size]] = false;
    }
    anchor = phase;
    first = phase;
    last = phase;
    windowFirst = from;
    windowLast = to;
    GridState state = states[phase];
    for (int i = 0; i < state.movers(); i++) {
      if (!follow(site.phases().get(phase).first + state.mover(i), state.target(i))) {
        return false;
      }
    }
    return size > 0;
  }

  private boolean follow(int facility, int target) {
    list(facility, target);
    int spot = site.spot(facility, target);
    for (int f = facility, t = anchor - 1; goesAlong(f, t >= windowFirst); t--) {
      f = links.previous[f];
      if (!add(t, f, spot)) {
        return false;
      }
    }
    for (int f = links.next[facility], t = anchor + 1;
        f >= 0 && goesAlong(f, t <= windowLast);
        f = links.next[f], t++) {
      if (!add(t, f, spot)) {
        return false;
      }
    }
    return true;
  }

  private boolean goesAlong(int link, boolean inWindow) {
    return (inWindow || links.tied(link)) && links.standsStill(link, at);
  }

  private boolean add(int phase, int facility, int spot) {
    if (phase < first || phase > last) {
      first = Math.min(first, phase);
      last = Math.max(last, phase);
      states[phase].clear();
    }
    int number = site.number(facility, spot);
    list(facility, number);
    return states[phase].add(facility - site.phases().get(phase).first, number);
  }

  private void list(int facility, int number) {
    moving[facility] = true;
    movers[size] = facility;
    targets[size++] = number;
  }

  /** How many facilities of the whole it moves. */
  int size() {
    return size;
  }

  /**
   * Makes the move if its price is below a limit.
   *
   * @param penalty the price of a unit of hard on a link
   */
  boolean keepIfBelow(double limit, double penalty) {
    double price = -linksValue(penalty);
    for (int i = 0; i < size; i++) {
      old[i] = at[movers[i]];
      at[movers[i]] = targets[i];
    }
    price += linksValue(penalty);
    for (int t = first; t <= last; t++) {
      price += site.phases().get(t).lasting * states[t].hover();
    }
    boolean kept = price < limit;
    for (int t = first; t <= last; t++) {
      if (kept) {
        states[t].keep();
      } else {
        states[t].takeBack();
      }
    }
    for (int i = 0; i < size && !kept; i++) {
      at[movers[i]] = old[i];
    }
    return kept;
  }

  private double linksValue(double penalty) {
    double value = links.jointValue(first, last + 1, at, penalty);
    for (int i = 0; i < size; i++) {
      int f = movers[i];
      if (links.previous[f] >= 0) {
        value += links.value(f, at[links.previous[f]], at[f], penalty);
      }
      if (links.next[f] >= 0 && !moving[links.next[f]]) {
        value += links.value(links.next[f], at[f], at[links.next[f]], penalty);
      }
    }
    return value;
  }
}
