package org.laydown.solver.location.moves;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.location.tables.Candidates;
import org.laydown.solver.location.tables.Tables;

/**
 * A working layout on locations. It prices a swap from the two facilities' links until it has a
 * local field. The field is built and updated in steps, one for each so many slow prices, or at
 * once by {@link #cache}.
 */
public final class Assignment implements WorkingLayout {
  /** The running totals are recomputed this often, so that rounding cannot pile up. */
  private static final int SWAPS_BETWEEN_RECOUNTS = 4096;

  /** Updating this many cells of the field takes about as long as one price from the links. */
  private static final int CELLS_A_PRICE = 32;

  /**
   * A guess at the joint terms may be too high by this share of the margin for a field that is
   * behind.
   */
  private static final double GUESS_MARGIN = 0.4;

  private final PenalisedObjective objective;
  private final Tables tables;
  private final Candidates candidates;
  private final RandomGenerator random;
  private final boolean constrained;
  private final int facilities;
  private final int[] at;
  private final int[] holder;
  private final @Nullable JointPrices joint;
  private final @Nullable RuleWeights rules;
  private final boolean caching;
  private @Nullable LocalField field;
  private double cost;
  private double hard;
  private int swaps;
  private int slowPrices;
  private int pricedA = -1;
  private int pricedB;
  private double price;
  private boolean guessing;

  public Assignment(PenalisedObjective objective, int[] placements, RandomGenerator random) {
    this(objective, placements, random, true);
  }

  private Assignment(
      PenalisedObjective objective, int[] placements, RandomGenerator random, boolean caching) {
    this.caching = caching;
    this.objective = objective;
    this.random = random;
    tables = objective.tables();
    candidates = tables.candidates();
    constrained = tables.constrained();
    facilities = tables.facilities();
    at = new int[tables.locations()];
    holder = new int[tables.locations()];
    joint = tables.jointTerms().isEmpty() ? null : new JointPrices(tables, objective.penalty(), at);
    if (objective.rules().isEmpty()) {
      rules = null;
    } else {
      place(placements);
      field = new LocalField(objective.coefficients(), at);
      rules = new RuleWeights(objective.rules(), objective.penalty(), field, at);
    }
    set(placements);
  }

  /** A layout that keeps no field and no running sums, for cells of very different sizes. */
  public static Assignment uncached(
      PenalisedObjective objective, int[] placements, RandomGenerator random) {
    return new Assignment(objective, placements, random, false);
  }

  @Override
  public int placement(int facility) {
    return at[facility];
  }

  @Override
  public int[] placements() {
    return Arrays.copyOf(at, facilities);
  }

  /** A copy of everyone's location: the facilities', then the empty ones. */
  int[] everyone() {
    return at.clone();
  }

  /** Who stands at a location; an index past the last facility if it is empty. */
  public int holder(int location) {
    return holder[location];
  }

  @Override
  public void set(int[] placements) {
    if (placements.length != facilities) {
      throw new IllegalArgumentException(
          placements.length + " placements for " + facilities + " facilities. Give one for each.");
    }
    if (rules != null) {
      rules.leave();
    }
    place(placements);
    for (int f = 0; field != null && f < facilities; f++) {
      field.move(f);
    }
    pricedA = -1;
    recount();
    if (joint != null) {
      joint.reset();
    }
    if (rules != null) {
      rules.enter();
    }
  }

  private void place(int[] placements) {
    if (!take(placements)) {
      take(candidates.match(placements, random));
    }
    int vacancy = facilities;
    for (int p = 0; p < holder.length; p++) {
      if (holder[p] < 0) {
        holder[p] = vacancy;
        at[vacancy++] = p;
      }
    }
  }

  private boolean take(int[] placements) {
    Arrays.fill(holder, -1);
    for (int f = 0; f < facilities; f++) {
      int p = placements[f];
      if (p < 0 || p >= holder.length || holder[p] >= 0 || !candidates.allows(f, p)) {
        return false;
      }
      holder[p] = f;
      at[f] = p;
    }
    return true;
  }

  private void recount() {
    cost = tables.total(false, at);
    recountHard();
    swaps = 0;
  }

  private void recountHard() {
    hard = tables.hard(at);
  }

  @Override
  public double cost() {
    return joint == null ? cost : cost + joint.soft();
  }

  @Override
  public double hard() {
    return hard + (joint == null ? 0 : joint.hard()) + (rules == null ? 0 : rules.hard());
  }

  @Override
  public double value() {
    return cost() + objective.penalty() * (joint == null ? hard() : hard() + joint.shortfall());
  }

  @Override
  public double price(int facility, int placement) {
    int other = holder[placement];
    if (other == facility) {
      return 0;
    }
    if (!allowed(facility, other)) {
      return Double.POSITIVE_INFINITY;
    }
    if (!upToDate() && ++slowPrices > facilities * at.length / CELLS_A_PRICE) {
      approach();
    }
    return swapPrice(facility, other);
  }

  @Override
  public void move(int facility, int placement) {
    int other = holder[placement];
    if (!allowed(facility, other)) {
      throw new IllegalArgumentException(
          "Facility " + facility + " cannot move to " + placement + ". Ask for the price first.");
    }
    if (other != facility) {
      swap(facility, other);
    }
  }

  /** Brings the field up to date, unless stopped first or the site cannot have one. */
  public void cache(BooleanSupplier stopped) {
    boolean more = true;
    while (more && !stopped.getAsBoolean()) {
      more = approach();
    }
  }

  /** Takes one step, and tells whether there are more to take. */
  private boolean approach() {
    slowPrices = 0;
    if (!caching || !tables.tabulated() || upToDate()) {
      return false;
    }
    if (field == null) {
      field = new LocalField(objective.coefficients(), at);
    }
    return !field.catchUp();
  }

  /** The field, once it has prices. */
  private @Nullable LocalField readyField() {
    return field != null && field.ready() ? field : null;
  }

  private boolean upToDate() {
    return readyField() != null && behind() == 0;
  }

  /** How many facilities have moved since the field caught up. */
  int behind() {
    LocalField ready = readyField();
    return ready == null ? 0 : ready.behind();
  }

  /** The work on the field and the joint terms so far. */
  long work() {
    return (field == null ? 0 : field.work()) + (joint == null ? 0 : joint.work());
  }

  public boolean allowed(int a, int b) {
    return candidates.allows(a, at[b]) && candidates.allows(b, at[a]);
  }

  /** The change in value if facility a and b change places, whether that is allowed or not. */
  public double swapPrice(int a, int b) {
    return swapPrice(a, b, Double.POSITIVE_INFINITY);
  }

  /** Exact if it is below the limit. */
  private double swapPrice(int a, int b, double limit) {
    return joint == null
        ? tablePrice(a, b)
        : joint.price(tablePrice(a, b), limit, a, b, Double.POSITIVE_INFINITY);
  }

  /**
   * The change in value if each of these indexes takes the next one's location, and the last takes
   * the first one's. It is exact if it is below the limit.
   */
  double cyclePrice(int[] cycle, double limit) {
    int[] moved = at.clone();
    double sum = 0;
    for (int i = 1; i < cycle.length; i++) {
      sum += objective.swapPrice(moved, cycle[i - 1], cycle[i]);
      sum -= rules == null ? 0 : rules.weighed(moved, cycle[i - 1], cycle[i]);
      int kept = moved[cycle[i]];
      moved[cycle[i]] = moved[cycle[i - 1]];
      moved[cycle[i - 1]] = kept;
      sum += rules == null ? 0 : rules.weighed(moved, cycle[i - 1], cycle[i]);
    }
    return joint == null ? sum : joint.price(sum, limit, cycle);
  }

  private double tablePrice(int a, int b) {
    if (a != pricedA || b != pricedB) {
      pricedA = a;
      pricedB = b;
      LocalField ready = readyField();
      price = ready == null ? objective.swapPrice(at, a, b) : ready.price(a, b);
      price += rules == null ? 0 : rules.mutual(a, b);
    }
    return price;
  }

  /**
   * The first b from {@code from} on whose swap with a is allowed and below the limit, or -1. While
   * the field is behind, it passes by those that have fallen by more than the margin since.
   */
  public int firstBelow(int a, int from, double limit, double margin) {
    if (joint != null) {
      return firstBelowJointly(joint, a, from, limit, margin);
    }
    LocalField ready = readyField();
    double screen = limit + margin;
    for (int b = from; b < at.length; b++) {
      if (ready != null) {
        b = ready.nextPromising(a, b, screen);
      }
      if (b < 0 || (allowed(a, b) && swapPrice(a, b, limit) < limit)) {
        return b;
      }
    }
    return -1;
  }

  private int firstBelowJointly(JointPrices prices, int a, int from, double limit, double margin) {
    LocalField ready = readyField();
    double[] outlook = prices.outlook(a, from, guessing);
    double doubt = guessing ? GUESS_MARGIN * margin : 0;
    for (int b = from; b < at.length; b++) {
      if (ready != null) {
        b = ready.nextPromising(a, b, limit + margin, outlook);
      }
      if (b < 0) {
        return b;
      }
      double hope = doubt - outlook[b];
      if (allowed(a, b)
          && !(tablePrice(a, b) - hope >= limit)
          && prices.price(tablePrice(a, b), limit, a, b, hope) < limit) {
        return b;
      }
    }
    return -1;
  }

  /**
   * Lets {@link #firstBelow} pass by the swaps that a guess at the joint terms rules out, or not.
   *
   * @return whether it will
   */
  boolean guess(boolean allowed) {
    guessing = allowed && joint != null && joint.guesses();
    return guessing;
  }

  /** Swaps facility a with b, allowed or not: a chain of swaps may pass through either. */
  public void swap(int a, int b) {
    double hardChange = constrained ? tables.swapChange(true, at, a, b) : 0;
    // A steep penalty in the field would swallow the cost's last digits.
    boolean priced = readyField() != null && hard == 0 && hardChange == 0;
    cost += priced ? tablePrice(a, b) : tables.swapChange(false, at, a, b);
    pricedA = -1;
    if (rules != null) {
      cost += priced ? rules.total() : 0;
      rules.beforeSwap(a, b);
    }
    int kept = at[a];
    at[a] = at[b];
    at[b] = kept;
    holder[at[a]] = a;
    holder[at[b]] = b;
    if (field != null) {
      field.move(a);
      field.move(b);
    }
    if (rules != null) {
      rules.afterSwap(a, b);
      cost -= priced ? rules.total() : 0;
    }
    if (joint != null) {
      joint.swapped(a, b);
    }
    if (++swaps >= SWAPS_BETWEEN_RECOUNTS || !caching) {
      recount();
    } else if (tables.wholeHard()) {
      hard += hardChange;
    } else if (hard != 0 || hardChange != 0) {
      recountHard();
    }
  }

  /** Whether it has pair rules with weights of their own, and breaks one. */
  boolean breaksRule() {
    return rules != null && rules.hard() > 0;
  }

  /** Multiplies each broken pair rule's weight by one factor, and each other's by another. */
  void adaptWeights(double ifBroken, double ifMet) {
    if (rules != null) {
      rules.adapt(ifBroken, ifMet);
      pricedA = -1;
    }
  }

  /** The change in cost if facility a and b change places. */
  public double costChange(int a, int b) {
    return tables.swapChange(false, at, a, b) + (joint == null ? 0 : joint.change(false, a, b));
  }

  /** The change in the hard total if facility a and b change places. */
  public double hardChange(int a, int b) {
    double change = constrained ? tables.swapChange(true, at, a, b) : 0;
    return joint == null ? change : change + joint.change(true, a, b);
  }
}
