package org.laydown.solver.ground.walk;

/** The solids that a walk may enter, because it starts or ends in them; -1 stands for none. */
record Entered(int one, int other) {
  static final Entered NONE = new Entered(-1, -1);

  boolean has(int solid) {
    return solid == one || solid == other;
  }
}
