package org.laydown.ui.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.laydown.solver.api.Placement;
import org.laydown.ui.space.Renames;

/** The moves made by hand on one site, as steps for Undo and Redo. */
final class MoveHistory {
  private static final int MOST_STEPS = 500;

  /** The first step is always untouched. */
  private final List<HandMoves> steps = new ArrayList<>();

  private int position;
  private SiteVersion site;

  /** Starts at the layout on which a scene's moves were made. */
  MoveHistory(Scene scene) {
    site = scene.site();
    steps.add(HandMoves.of(scene).withoutMoves());
  }

  SiteVersion site() {
    return site;
  }

  /** Whether the present step has anything of the user's own. */
  boolean touched() {
    return !steps.get(position).untouched();
  }

  /** The present step, on the version of the site that was last followed. */
  HandMoves.Applied apply() {
    return steps.get(position).applyTo(site);
  }

  /** Turns to another version of the site, and takes over the names that it has changed. */
  void follow(SiteVersion next) {
    if (next.inputs().equals(site.inputs())) {
      return;
    }
    Map<String, String> phases = renames(phaseNames(site), phaseNames(next));
    Map<String, String> facilities =
        renames(SitePhase.facilityNames(site.problem()), SitePhase.facilityNames(next.problem()));
    Optional<UnaryOperator<Placement>> places = next.space().changeSince(site.space());
    if (!phases.isEmpty() || !facilities.isEmpty() || places.isPresent()) {
      steps.replaceAll(
          step -> step.renamed(phases, facilities, places.orElse(UnaryOperator.identity())));
    }
    site = next;
  }

  private static List<String> phaseNames(SiteVersion site) {
    return SitePhase.all(site.problem()).stream().map(SitePhase::name).toList();
  }

  private static Map<String, String> renames(List<String> old, List<String> now) {
    return Renames.between(old, now).stream().collect(Collectors.toMap(old::get, now::get));
  }

  /** Adds a scene as the next step. It ends what Redo could bring back. */
  void add(Scene scene) {
    follow(scene.site());
    HandMoves step = HandMoves.of(scene);
    if (!touched() && step.withoutMoves().untouched()) {
      // The plan may have turned to another layout since, and Undo returns to that one.
      steps.set(position, step.withoutMoves());
    }
    add(step);
  }

  private void add(HandMoves step) {
    if (step.equals(steps.get(position))) {
      return;
    }
    steps.subList(position + 1, steps.size()).clear();
    steps.add(step);
    if (steps.size() > MOST_STEPS) {
      steps.remove(1);
    }
    position = steps.size() - 1;
  }

  /** Adds a step that takes back every move. */
  void reset() {
    int last = position;
    while (last > 0 && !steps.get(last).untouched()) {
      last--;
    }
    add(steps.get(last));
  }

  boolean canUndo() {
    return position > 0;
  }

  boolean canRedo() {
    return position < steps.size() - 1;
  }

  void undo() {
    position--;
  }

  void redo() {
    position++;
  }
}
