package org.laydown.solver.phased;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.phased.model.PhaseSpace;
import org.laydown.solver.phased.model.PhasedSite;
import org.laydown.solver.phased.model.Transitions;

/**
 * A working layout of a site with phases: one for each phase, and the moves between them. A
 * facility that has to stay takes each change along into the phases that it is tied to, or no
 * single change could keep the tie.
 */
final class PhasedLayout implements WorkingLayout {
  private final PhasedSite site;
  private final Transitions links;
  private final double penalty;
  private final List<WorkingLayout> layouts = new ArrayList<>();
  private final int[] at;

  /** The placements before the change under way, and whom that has moved so far. */
  private final int[] old;

  private final List<Integer> changed = new ArrayList<>();

  /** The facilities that the change moved in their phases' layouts, and from where. */
  private final List<int[]> steps = new ArrayList<>();

  private double moveCost;
  private double moveHard;

  PhasedLayout(PhasedSite site, double penalty, int[] placements, RandomGenerator random) {
    this.site = site;
    this.penalty = penalty;
    links = site.transitions();
    at = new int[site.facilities()];
    old = new int[at.length];
    for (PhaseSpace phase : site.phases()) {
      layouts.add(phase.newLayout(phase.slice(placements), random, penalty / phase.lasting));
    }
    set(placements);
  }

  @Override
  public int placement(int facility) {
    return at[facility];
  }

  @Override
  public int[] placements() {
    return at.clone();
  }

  @Override
  public void set(int[] placements) {
    if (placements.length != at.length) {
      throw new IllegalArgumentException(
          placements.length + " placements for " + at.length + " facilities. Give one for each.");
    }
    for (int t = 0; t < layouts.size(); t++) {
      PhaseSpace phase = site.phases().get(t);
      int[] wishes = phase.slice(placements);
      for (int f = 0; f < phase.size; f++) {
        keepTie(phase.first + f, wishes, f);
      }
      layouts.get(t).set(wishes);
      System.arraycopy(layouts.get(t).placements(), 0, at, phase.first, phase.size);
    }
    System.arraycopy(at, 0, old, 0, at.length);
    count();
  }

  /** Sends a tied facility to where it stood, and whoever wished for that to its wish. */
  private void keepTie(int facility, int[] wishes, int own) {
    int before = links.previous[facility];
    if (!links.tied(facility) || !site.spots(facility).get(site.spot(before, at[before]))) {
      return;
    }
    int stood = site.carried(before, at[before], facility);
    if (wishes[own] != stood) {
      for (int other = 0; other < wishes.length; other++) {
        wishes[other] = wishes[other] == stood && other != own ? wishes[own] : wishes[other];
      }
      wishes[own] = stood;
    }
  }

  private void count() {
    moveCost = site.emptyCost() + links.total(false, at);
    moveHard = site.emptyHard() + links.total(true, at);
  }

  @Override
  public double cost() {
    double cost = moveCost;
    for (int t = 0; t < layouts.size(); t++) {
      cost += site.phases().get(t).lasting * layouts.get(t).cost();
    }
    return cost;
  }

  @Override
  public double hard() {
    return moveHard + layouts.stream().mapToDouble(WorkingLayout::hard).sum();
  }

  @Override
  public double value() {
    double value = moveCost + penalty * moveHard;
    for (int t = 0; t < layouts.size(); t++) {
      value += site.phases().get(t).lasting * layouts.get(t).value();
    }
    return value;
  }

  @Override
  public double price(int facility, int placement) {
    return price(facility, placement, Double.POSITIVE_INFINITY);
  }

  @Override
  public double price(int facility, int placement, double limit) {
    double inPhase = limit + (Double.isFinite(limit) ? mostGainElsewhere(facility, placement) : 0);
    double price = change(facility, placement, inPhase);
    if (Double.isFinite(price)) {
      price += linksChange();
    }
    for (int i = steps.size() - 1; i >= 0; i--) {
      int t = site.phaseOf(steps.get(i)[0]);
      layouts.get(t).move(steps.get(i)[0] - site.phases().get(t).first, steps.get(i)[1]);
    }
    changed.forEach(f -> at[f] = old[f]);
    return price;
  }

  @Override
  public void move(int facility, int placement) {
    if (!Double.isFinite(change(facility, placement, Double.POSITIVE_INFINITY))) {
      throw new IllegalArgumentException(
          "Facility " + facility + " cannot move to " + placement + ". Ask for the price first.");
    }
    changed.forEach(f -> old[f] = at[f]);
    count();
  }

  /** The most that a move can gain outside its phase's own terms; infinite if that is not known. */
  private double mostGainElsewhere(int facility, int placement) {
    int t = site.phaseOf(facility);
    if (links.joint(t) || (t + 1 < layouts.size() && links.joint(t + 1))) {
      return Double.POSITIVE_INFINITY;
    }
    PhaseSpace phase = site.phases().get(t);
    double gain = 0;
    for (int f = phase.first; f < phase.first + phase.size; f++) {
      if (f == facility || phase.displaces(placement, at[f])) {
        gain += mostGainOfLink(f) + (links.next[f] < 0 ? 0 : mostGainOfLink(links.next[f]));
      }
    }
    return gain;
  }

  /** A tie takes the change into another phase, where it may gain anything. */
  private double mostGainOfLink(int facility) {
    int before = links.previous[facility];
    if (before < 0) {
      return 0;
    }
    return links.tied(facility)
        ? Double.POSITIVE_INFINITY
        : links.value(facility, at[before], at[facility], penalty) - links.prices(facility).least();
  }

  /**
   * Makes a move and those that ties demand, and returns its price within the phases. It makes
   * none, at an infinite price, if the move does not stay below the limit in its own phase.
   */
  private double change(int facility, int placement, double limit) {
    changed.clear();
    steps.clear();
    double price = step(facility, placement, limit);
    for (int i = 0; i < changed.size(); i++) {
      int f = changed.get(i);
      if (links.tied(f) && links.standsStill(f, old)) {
        price += follow(f, links.previous[f]);
      }
      int later = links.next[f];
      if (later >= 0 && links.tied(later) && links.standsStill(later, old)) {
        price += follow(f, later);
      }
    }
    return price;
  }

  private double follow(int leader, int follower) {
    if (changed.contains(follower)) {
      return 0;
    }
    double price =
        step(follower, site.carried(leader, at[leader], follower), Double.POSITIVE_INFINITY);
    return Double.isFinite(price) ? price : 0; // The tie breaks, and is priced with the links.
  }

  private double step(int facility, int placement, double limit) {
    int t = site.phaseOf(facility);
    PhaseSpace phase = site.phases().get(t);
    WorkingLayout layout = layouts.get(t);
    double price = layout.price(facility - phase.first, placement, limit / phase.lasting);
    if (price >= limit / phase.lasting) {
      return Double.POSITIVE_INFINITY;
    }
    if (!Double.isFinite(price) || placement == at[facility]) {
      return price;
    }
    steps.add(new int[] {facility, at[facility]});
    layout.move(facility - phase.first, placement);
    for (int f = 0; f < phase.size; f++) {
      if (layout.placement(f) != at[phase.first + f]) {
        at[phase.first + f] = layout.placement(f);
        if (!changed.contains(phase.first + f)) {
          changed.add(phase.first + f);
        }
      }
    }
    return phase.lasting * price;
  }

  private double linksChange() {
    double change = 0;
    int first = layouts.size();
    int last = -1;
    for (int f : changed) {
      change += linkChange(f);
      if (links.next[f] >= 0 && !changed.contains(links.next[f])) {
        change += linkChange(links.next[f]);
      }
      first = Math.min(first, site.phaseOf(f));
      last = Math.max(last, site.phaseOf(f) + 1);
    }
    return change
        + links.jointValue(first, last, at, penalty)
        - links.jointValue(first, last, old, penalty);
  }

  private double linkChange(int facility) {
    int before = links.previous[facility];
    return before < 0
        ? 0
        : links.value(facility, at[before], at[facility], penalty)
            - links.value(facility, old[before], old[facility], penalty);
  }
}
