package org.laydown.dsl.compile.rules;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.laydown.dsl.compile.formulas.ConstantFolding;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.joint.JointMatch;
import org.laydown.solver.api.Definition;

/**
 * A rule at one estimate, with its facilities put in. It has bundles if tables can hold it, and
 * else joint matches.
 *
 * @param written its definition, which for joint matches is also its cost
 */
record Expanded(Rule rule, List<Bundle> bundles, List<JointMatch> joint, Definition written) {
  /** Adds the pairs, the lower index first, between which it measures a walk but has no link. */
  void addHiddenWalks(int facilities, Set<List<Integer>> pairs) {
    if (rule.walks().isEmpty() || (joint.isEmpty() && written.takenAsFixed().isEmpty())) {
      return;
    }
    Consumer<Formula> note =
        leaf -> {
          if (leaf instanceof Formula.Placed walk
              && rule.walks().contains(walk.reading())
              && walk.first() != walk.second()) {
            pairs.add(
                List.of(
                    Math.min(walk.first(), walk.second()), Math.max(walk.first(), walk.second())));
          }
        };
    rule.allMatches(
        facilities,
        (a, b) -> {
          ConstantFolding.forEachLeaf(ConstantFolding.bind(rule.amount(), a, b), note);
          return true;
        });
  }
}
