package org.laydown.solver.tradeoff;

import java.util.function.Consumer;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.tradeoff.ParetoSet.Point;

/**
 * A working layout that prices a move in both aims. It is two ordinary ones that move together, so
 * it works on every kind of site. Each aim's value includes a steep penalty for broken constraints.
 */
final class TwoAimLayout {
  private final WorkingLayout rest;
  private final WorkingLayout traded;
  private int[] placements;
  private double restValue;
  private double tradedValue;
  private double restAfter;
  private double tradedAfter;

  TwoAimLayout(WorkingLayout rest, WorkingLayout traded) {
    this.rest = rest;
    this.traded = traded;
    placements = rest.placements();
    set(placements);
  }

  /** Where the facilities stand. A move makes a new array, and leaves this one as it is. */
  int[] placements() {
    return placements;
  }

  void set(int[] numbers) {
    rest.set(numbers);
    placements = rest.placements();
    traded.set(placements);
    restValue = rest.value();
    tradedValue = traded.value();
  }

  double rest() {
    return restValue;
  }

  double traded() {
    return tradedValue;
  }

  /** The rest after the move that was priced last. */
  double restAfter() {
    return restAfter;
  }

  double tradedAfter() {
    return tradedAfter;
  }

  /**
   * Prices taking facilities to a placement: one facility, or the same one in several phases. False
   * if that is not allowed, or changes nothing.
   */
  boolean price(int[] movers, int placement) {
    restAfter = restValue;
    tradedAfter = tradedValue;
    boolean changes = false;
    int made = 0;
    for (int mover : movers) {
      if (placements[mover] != placement) {
        restAfter += rest.price(mover, placement);
        tradedAfter += Double.isFinite(restAfter) ? traded.price(mover, placement) : 0;
        changes = Double.isFinite(restAfter + tradedAfter);
        if (!changes) {
          break;
        }
      }
      if (made < movers.length - 1) {
        shift(movers[made++], placement);
      }
    }
    return (made == 0 || takeBack(movers, made)) && changes;
  }

  /** Makes the move that was priced last. */
  void move(int[] movers, int placement) {
    for (int mover : movers) {
      shift(mover, placement);
    }
    placements = rest.placements();
    restValue = restAfter;
    tradedValue = tradedAfter;
  }

  /**
   * Hands over the layout after the move that was priced last, with its running costs, if it is
   * feasible. False if this layout could not stay as it was, so that the price no longer holds.
   */
  boolean peek(int[] movers, int placement, Consumer<Point<int[]>> finder) {
    for (int mover : movers) {
      shift(mover, placement);
    }
    if (rest.hard() == 0) {
      finder.accept(new Point<>(rest.cost(), traded.cost(), rest.placements()));
    }
    return takeBack(movers, movers.length);
  }

  private void shift(int facility, int placement) {
    if (rest.placement(facility) != placement) {
      rest.move(facility, placement);
      traded.move(facility, placement);
    }
  }

  /**
   * Going back undoes most moves. Otherwise the layout is set again, which repairs one that is
   * broken; then this is false.
   */
  private boolean takeBack(int[] movers, int count) {
    int[] before = placements;
    for (int i = count - 1; i >= 0; i--) {
      int mover = movers[i];
      if (Double.isFinite(rest.price(mover, before[mover]) + traded.price(mover, before[mover]))) {
        shift(mover, before[mover]);
      }
    }
    if (!standsAt(before)) {
      set(before);
    }
    return standsAt(before);
  }

  private boolean standsAt(int[] numbers) {
    for (int f = 0; f < numbers.length; f++) {
      if (rest.placement(f) != numbers[f] || traded.placement(f) != numbers[f]) {
        return false;
      }
    }
    return true;
  }
}
