package org.laydown.solver.grid;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.laydown.solver.engine.SplitMix64;

/**
 * One thread's layout on a grid, for a search that moves facilities on several grids at once. A
 * move is filled in, then hovered for its price, and then kept or taken back.
 */
public final class GridState {
  private final GridModel model;
  private final Positions at;
  private final Penalties penalties;
  private final MovePricer trial;
  private final Proposals proposals;
  private final SkylinePacker packer;

  public GridState(GridSearchSpace searchSpace, long seed) {
    model = searchSpace.model();
    at = new Positions(model);
    penalties = new Penalties(model, at);
    trial = new MovePricer(model, at, penalties);
    proposals = new Proposals(model, at, trial, new SplitMix64(seed));
    proposals.activate(model.movable);
    packer = new SkylinePacker(model, new SplitMix64(~seed));
  }

  /** Takes candidates as they are, overlapping or not. */
  public void load(int[] numbers) {
    at.load(numbers);
  }

  /**
   * Looks for a packing for some iterations if facilities overlap, and else leaves them as they
   * are.
   */
  public int[] packed(int iterations, BooleanSupplier nextIteration) {
    boolean overlap = Arrays.stream(model.movable).anyMatch(f -> at.overlapping(f) > 0);
    return overlap ? packer.search(iterations, nextIteration) : at.numbers();
  }

  /**
   * The layout mirrored across the grid's middle in x, y or both, as nearly as candidates allow.
   */
  public int[] mirrored(boolean inX, boolean inY) {
    Lattice lattice = model.lattice;
    int[] numbers = at.numbers();
    for (int f : model.movable) {
      int column = inX ? Math.max(0, lattice.columns - at.right[f]) : at.left[f];
      int row = inY ? Math.max(0, lattice.rows - at.top[f]) : at.bottom[f];
      numbers[f] = model.candidates[f].nearest(lattice.number(column, row, at.turn[f]));
    }
    return numbers;
  }

  /** Makes all pairs weigh the same again. */
  public void forgive() {
    penalties.forgive();
  }

  /** Prices conflicts by their size, at this price for a cell. The ways in may be left out. */
  public void elastic(double stiffness, boolean withAccess) {
    penalties.elastic(stiffness, withAccess);
    trial.forget();
  }

  /** Prices conflicts by the hard terms' own amounts. */
  public void strict(double penalty) {
    penalties.strict(penalty);
    trial.forget();
  }

  /** The share of the movable facilities' area that is in conflict. */
  public double crowding() {
    return model.movable.length == 0 ? 0 : penalties.crowding(model.movable);
  }

  /** Raises the weight of each conflict by a share. False if there is none. */
  public boolean blame(double rise) {
    return penalties.blame(rise);
  }

  public boolean keepsAWayIn() {
    return model.joint.stream().anyMatch(JointPlan::keepsAWayIn);
  }

  public double hard() {
    return at.hard() + penalties.joint.hard();
  }

  public double cost() {
    return at.cost() + penalties.joint.cost();
  }

  /** Fills in a random move of this facility, and perhaps others. False if there is none. */
  public boolean propose(int facility) {
    return proposals.propose(facility);
  }

  /** Says what became of the last {@link #propose}. */
  public void learn(boolean kept) {
    proposals.learn(kept);
  }

  /** Fills in one step of all movable facilities. */
  public boolean drift() {
    return model.movable.length > 0 && proposals.drift();
  }

  /** Starts a move of nobody. */
  public void clear() {
    trial.clear();
  }

  /** Adds a facility to the move. False if the number is no candidate, or it moves already. */
  public boolean add(int facility, int number) {
    Lattice lattice = model.lattice;
    return trial.add(facility, lattice.column(number), lattice.row(number), lattice.turn(number));
  }

  /** How many facilities the move has. */
  public int movers() {
    return trial.size();
  }

  public int mover(int index) {
    return trial.mover(index);
  }

  public int target(int index) {
    return trial.target(index);
  }

  /** A movable facility that would be in this one's way at a placement, or -1. */
  public int inTheWay(int facility, int number) {
    Lattice lattice = model.lattice;
    GridRectangle rectangle = model.rectangles[facility];
    int column = lattice.column(number);
    int row = lattice.row(number);
    int turn = lattice.turn(number);
    int count =
        at.within(
            facility, column, row, column + rectangle.columns(turn), row + rectangle.rows(turn));
    return count == 0 ? -1 : at.found[0];
  }

  /** The number that puts one facility, turned as it is, on the corner of another. */
  public int cornerOf(int owner, int taker) {
    return model.lattice.number(at.left[owner], at.bottom[owner], at.turn[taker]);
  }

  /** The change in cost and penalties. {@link #keep} or {@link #takeBack} must follow. */
  public double hover() {
    return trial.hover();
  }

  public void keep() {
    trial.keep();
  }

  public void takeBack() {
    trial.takeBack();
  }
}
