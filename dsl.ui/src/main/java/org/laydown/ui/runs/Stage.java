package org.laydown.ui.runs;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;

/**
 * The scene that the views share, the facilities selected in it, and the message above it. It shows
 * whatever the user turned to last: a search, a past run, or the text. For the UI thread only.
 */
public final class Stage {
  /** The one stage of the workbench. */
  public static final Stage SHARED = new Stage();

  /** Raised when the scene or the notice changes, or the run that the scene shows. */
  public final Signal changed = new Signal();

  /** Raised when other facilities are selected. */
  public final Signal selected = new Signal();

  private @Nullable Scene scene;
  private @Nullable Run followed;
  private @Nullable Notice notice;
  private @Nullable Notice heard;
  private @Nullable Scene carried;
  private @Nullable Layout before;
  private Set<Integer> selection = Set.of();
  private boolean outdated;

  private Stage() {
    Runs.CHANGED.listen(this::runsChanged);
  }

  public Optional<Scene> scene() {
    return Optional.ofNullable(scene);
  }

  public Optional<Notice> notice() {
    return Optional.ofNullable(notice);
  }

  /** Whether the scene's text has been edited into something that cannot be drawn. */
  public boolean outdated() {
    return outdated;
  }

  /** The selected facilities, by their index in the scene's problem. */
  public Set<Integer> selection() {
    return selection;
  }

  public void select(Collection<Integer> facilities) {
    if (!selection.equals(Set.copyOf(facilities))) {
      selection = Set.copyOf(facilities);
      selected.raise();
    }
  }

  /** Shows a message, or takes it away. */
  public void announce(@Nullable Notice message) {
    notice = message;
    changed.raise();
  }

  /** Shows a run's layout, and while the run goes on, each better one. */
  public void show(Pick pick) {
    followed = pick.run().running() ? pick.run() : null;
    heard = pick.run().notice().orElse(null);
    announce(heard);
    select(Set.of());
    before = null;
    pick.scene().or(() -> scene().map(Stage::reset)).ifPresent(this::set);
  }

  /** Shows a run's layout with the moves that lead to it from another. */
  public void show(Pick pick, Layout from) {
    show(pick);
    before = from;
  }

  /** The layout from which the plan shows moves, in place of flows. */
  public Optional<Layout> before() {
    return Optional.ofNullable(before);
  }

  /** Shows a layout that was made by hand. A running search no longer replaces it. */
  public void tryOut(Layout layout) {
    if (scene != null) {
      set(scene.trying(layout));
    }
  }

  /** Takes back all moves that were made by hand. */
  public void reset() {
    if (scene != null) {
      set(reset(scene));
    }
  }

  private static Scene reset(Scene moved) {
    Pick pick = moved.pick();
    Layout original = moved.original();
    if (pick != null) {
      return pick.scene().orElse(moved);
    }
    return original == null ? moved : moved.trying(original);
  }

  /** Keeps a scene's layout on show when its file's text becomes this one. */
  public void carry(Scene kept, String text) {
    Input next = new Input(kept.input().file(), text, kept.problem());
    carried = new Scene(next, "Edited layout", kept.layout(), null, null);
    followed = null;
  }

  /** Turns to the text in an editor, unless a search is being watched or the scene is of it. */
  void edited(Path file, String text, Optional<Problem> problem) {
    if (followed != null) {
      return;
    }
    boolean sameFile = scene != null && scene.input().file().equals(file);
    if (problem.isEmpty()) {
      if (!sameFile) {
        set(null);
      }
      outdated = true;
      changed.raise();
      return;
    }
    // A quick run can end, and an earlier one be chosen, before the editor has checked its text.
    if (sameFile && scene != null && scene.pick() != null && !outdated && ranLast(file, text)) {
      return;
    }
    if (!isOf(scene, file, text)) {
      notice = null;
    }
    set(sceneOf(new Input(file, text, problem.get())));
  }

  private static boolean ranLast(Path file, String text) {
    return Runs.all().stream()
        .reduce((older, newer) -> newer)
        .flatMap(run -> new Pick(run, 0).scene())
        .filter(last -> isOf(last, file, text))
        .isPresent();
  }

  private Scene sceneOf(Input input) {
    Scene shown = scene;
    if (shown != null
        && isOf(shown, input.file(), input.text())
        && (shown.pick() != null || shown.problem().equals(input.problem()))) {
      return shown;
    }
    Scene kept = carried;
    if (kept != null
        && isOf(kept, input.file(), input.text())
        && kept.problem().facilities().equals(input.problem().facilities())
        && kept.input().sharesPlacements(input)) {
      return new Scene(input, kept.name(), kept.layout(), null, null);
    }
    return Runs.all().stream()
        .flatMap(run -> new Pick(run, 0).scene().stream())
        .filter(past -> isOf(past, input.file(), input.text()))
        .reduce((older, newer) -> newer)
        .orElseGet(() -> Scene.preview(input));
  }

  private static boolean isOf(@Nullable Scene scene, Path file, String text) {
    return scene != null && scene.input().file().equals(file) && scene.input().text().equals(text);
  }

  /** Lets go of a preview whose editor has closed. */
  void closed(Path file) {
    carried = null;
    if (scene == null || (scene.pick() == null && scene.input().file().equals(file))) {
      set(null);
    }
  }

  private void runsChanged() {
    Run run = followed;
    if (run != null) {
      // Read first: whatever a run that has ended had to say is there by then.
      followed = run.running() ? run : null;
      run.notice()
          .filter(message -> !message.equals(heard))
          .ifPresent(
              message -> {
                heard = message;
                announce(message);
              });
      if (scene == null || !scene.whatIf()) {
        new Pick(run, 0).scene().ifPresent(this::set);
      }
      changed.raise();
    }
    Pick pick = scene == null ? null : scene.pick();
    if (pick != null && !Runs.all().contains(pick.run())) {
      set(null);
      ActiveEditor.showAgain();
    }
  }

  private void set(@Nullable Scene next) {
    if (next == null
        || scene == null
        || !scene.problem().facilities().equals(next.problem().facilities())) {
      select(Set.of());
    }
    if (!Objects.equals(scene, next)) {
      before = null;
    }
    scene = next;
    outdated = false;
    changed.raise();
  }
}
