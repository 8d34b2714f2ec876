package org.laydown.dsl.input.drawings.shapes;

/** How much a drawing may hold. The file's size has the limit of every file. */
public final class DrawingLimits {
  /** Entities, with every copy of a block counted. */
  public static final int ENTITIES = 1_000_000;

  /** Vertices of the whole drawing, with curves traced as coarsely as they ever are. */
  public static final int VERTICES = 10_000_000;

  /** Blocks within blocks. */
  public static final int NESTING = 64;

  /** Vertices of one layer, with curves traced finely. */
  public static final int LAYER_VERTICES = 2_000_000;

  /** Lines of one layer that do not close by themselves. */
  public static final int OPEN_LINES = 100_000;

  /** Vertices of those lines. */
  public static final int OPEN_VERTICES = 500_000;

  /** Places where one closed line crosses itself. */
  public static final int SELF_CROSSINGS = 10_000;

  /** Places where the open lines of one layer cross. */
  public static final int CROSSINGS = 100_000;

  /** The size of a coordinate in the file's own numbers. */
  public static final double COORDINATE = 1e12;

  private DrawingLimits() {}
}
