package org.laydown.solver.grid;

import java.util.Arrays;
import java.util.Collections;

/** How often each kind of move is tried in one stage of annealing. */
enum MoveMenu {
  /** Facilities may overlap, so none needs to make room. */
  COOLING,
  PARTING,
  /** No overlap is allowed. */
  RIGID;

  /** A kind of move, with its share of the tries in each menu. */
  enum Move {
    SLIDE(145, 90, 30),
    CONTACT(7, 8, 8),
    ROTATE(9, 4, 4),
    JUMP(2, 1, 1),
    DOCK(11, 6, 8),
    SWAP(18, 8, 8),
    SWAP_NEIGHBOUR(22, 10, 8),
    PASS(13, 8, 8),
    FLIP(4, 2, 5),
    FAR_FLIP(0, 0, 8),
    TRADE(10, 5, 4),
    PUSH(2, 3, 4),
    SHOVE(0, 3, 20),
    WEDGE(0, 2, 10),
    EXCHANGE(0, 1, 40);

    private final int cooling;
    private final int parting;
    private final int rigid;

    Move(int cooling, int parting, int rigid) {
      this.cooling = cooling;
      this.parting = parting;
      this.rigid = rigid;
    }

    private int share(MoveMenu menu) {
      return switch (menu) {
        case COOLING -> cooling;
        case PARTING -> parting;
        case RIGID -> rigid;
      };
    }
  }

  /** Each kind as many times as its share, to draw from. */
  Move[] lots() {
    return Arrays.stream(Move.values())
        .flatMap(move -> Collections.nCopies(move.share(this), move).stream())
        .toArray(Move[]::new);
  }
}
