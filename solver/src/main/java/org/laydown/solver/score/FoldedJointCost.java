package org.laydown.solver.score;

import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.UnaryCost;

/**
 * A joint cost that has been folded into a unary one, because all its other facilities are fixed.
 */
public interface FoldedJointCost extends UnaryCost {
  /** The cost before it was folded. */
  JointCost written();
}
