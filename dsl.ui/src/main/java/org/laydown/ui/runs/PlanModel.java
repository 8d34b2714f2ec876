package org.laydown.ui.runs;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Source;
import org.laydown.ui.storage.SiteInputs;

/**
 * What the Plan and the other result views show: a scene, the facilities selected in it, and a
 * message. The scene is whatever the user turned to last: a search, a past run, or the text with
 * any moves made by hand. For the UI thread only.
 */
public final class PlanModel {
  /** The one model of the workbench. */
  public static final PlanModel SHARED = new PlanModel();

  /** Raised when the scene or the notice changes, or the run that the scene shows. */
  public final Signal changed = new Signal();

  /** Raised when other facilities are selected. */
  public final Signal selected = new Signal();

  /** A run's layout that stays on show for as long as its site's editor holds this text. */
  private record Chosen(RunLayout layout, String text) {}

  private final Map<Path, MoveHistory> histories = new HashMap<>();
  private final Map<Path, Chosen> chosen = new HashMap<>();
  private final Map<Path, PhaseFocus> focus = new HashMap<>();
  private @Nullable Scene scene;

  /** The running search whose better layouts are shown as they come. */
  private @Nullable Run followed;

  private boolean awaitingFirstLayout;
  private @Nullable Notice notice;
  private @Nullable Notice noticeOfRun;
  private @Nullable Notice noticeOfMoves;
  private @Nullable Layout before;
  private Set<Integer> selection = Set.of();
  private boolean textHasErrors;

  private PlanModel() {
    Runs.CHANGED.listen(this::runsChanged);
    Changes.track(
        () -> Stream.concat(scene().stream(), bestOfEachRun()).map(each -> each.site().inputs()));
  }

  public Optional<Scene> scene() {
    return Optional.ofNullable(scene);
  }

  public Optional<Notice> notice() {
    return Optional.ofNullable(notice);
  }

  /** Whether the scene's text has been edited into something that cannot be drawn. */
  public boolean textHasErrors() {
    return textHasErrors;
  }

  /** The selected facilities, by their index in the scene's problem. */
  public Set<Integer> selection() {
    return selection;
  }

  /** Selects facilities, and turns to the phase of the first unless one of them is on show. */
  public void select(Collection<Integer> facilities) {
    if (scene != null && !facilities.isEmpty()) {
      Problem whole = scene.problem();
      List<SitePhase> theirs =
          facilities.stream().sorted().map(f -> SitePhase.of(whole, f)).toList();
      if (!theirs.contains(focus(scene).in(whole))) {
        refocus(scene, theirs.get(0), focus(scene).run());
      }
    }
    if (!selection.equals(Set.copyOf(facilities))) {
      selection = Set.copyOf(facilities);
      selected.raise();
    }
  }

  /** The part of the scene that the plan shows. */
  public Optional<SitePhase> phase() {
    return scene().map(shown -> focus(shown).in(shown.problem()));
  }

  /**
   * Shows another phase, if there is one of that index. Facilities that are still on site stay
   * selected.
   */
  public void turnToPhase(int index) {
    if (scene != null && index >= 0 && index < SitePhase.all(scene.problem()).size()) {
      Problem whole = scene.problem();
      SitePhase next = new SitePhase(whole, index);
      refocus(scene, next, focus(scene).run());
      select(
          selection.stream()
              .flatMap(f -> next.find(SitePhase.of(whole, f).facility(f).name()).stream().boxed())
              .toList());
    }
  }

  /** The phases that a move by hand applies to. */
  public PhaseRun phaseRun() {
    return scene().map(shown -> focus(shown).runIn(shown.problem())).orElse(PhaseRun.THIS_PHASE);
  }

  public void setPhaseRun(PhaseRun run) {
    scene().ifPresent(shown -> refocus(shown, focus(shown).in(shown.problem()), run));
  }

  private PhaseFocus focus(Scene shown) {
    return focus.getOrDefault(shown.site().file(), PhaseFocus.FIRST);
  }

  private void refocus(Scene shown, SitePhase phase, PhaseRun run) {
    focus.put(shown.site().file(), new PhaseFocus(phase.name(), phase.index(), run));
    changed.raise();
  }

  /** Shows a message, or takes it away. */
  public void announce(@Nullable Notice message) {
    notice = message;
    changed.raise();
  }

  /** Shows a run's layout, and while the run goes on, each better one. */
  public void show(RunLayout layout) {
    followed = layout.run().running() && layout.point() == null ? layout.run() : null;
    awaitingFirstLayout = true;
    noticeOfRun = layout.run().notice().orElse(null);
    announce(noticeOfRun);
    select(Set.of());
    before = null;
    turnTo(layout);
  }

  /** Shows a run's layout with the moves that lead to it from another. */
  public void show(RunLayout layout, Layout from) {
    show(layout);
    before = from;
  }

  /** Shows a run's layout if it has one. Undo brings back any moves that it replaces. */
  private void turnTo(RunLayout layout) {
    Scene next = layout.scene().orElse(null);
    if (next != null) {
      Path file = layout.run().file();
      awaitingFirstLayout = false;
      history(file).filter(MoveHistory::touched).ifPresent(history -> history.add(next));
      chosen.put(file, new Chosen(layout, OpenSites.text(file).orElse(next.site().text())));
      set(next);
    }
  }

  /** The layout from which the plan shows moves, in place of flows. */
  public Optional<Layout> before() {
    return Optional.ofNullable(before);
  }

  /** Shows a layout that a drag passes through. It is no step of Undo. */
  public void tryOut(Layout layout) {
    if (scene != null) {
      setKeepingErrors(scene.trying(layout));
    }
  }

  /** Shows a layout that was made by hand, as a step of Undo. A search no longer replaces it. */
  public void move(Layout layout) {
    if (scene != null) {
      Scene moved = scene.trying(layout);
      histories.computeIfAbsent(moved.site().file(), file -> new MoveHistory(moved)).add(moved);
      withdrawRemarks();
      setKeepingErrors(moved);
    }
  }

  /**
   * Keeps a scene's layout on show through later edits, under a new name, once it has been written
   * into the text.
   */
  public void hold(Scene kept, String name) {
    if (kept.whatIf() || !kept.name().equals(Scene.CURRENT)) {
      histories
          .computeIfAbsent(kept.site().file(), file -> new MoveHistory(kept))
          .add(new Scene(kept.site(), name, kept.layout(), null, null, true));
    }
  }

  /** Ends the what-if on a site, because its layout has been written into the text. */
  public void movesWritten(Path file) {
    history(file).filter(MoveHistory::touched).ifPresent(MoveHistory::reset);
  }

  public boolean canReset() {
    return history().filter(MoveHistory::touched).isPresent();
  }

  public boolean canUndo() {
    return history().filter(MoveHistory::canUndo).isPresent();
  }

  public boolean canRedo() {
    return history().filter(MoveHistory::canRedo).isPresent();
  }

  /** Takes back all moves that were made by hand, as a step of Undo. */
  public void reset() {
    step(MoveHistory::touched, MoveHistory::reset);
  }

  public void undo() {
    step(MoveHistory::canUndo, MoveHistory::undo);
  }

  public void redo() {
    step(MoveHistory::canRedo, MoveHistory::redo);
  }

  private void step(Predicate<MoveHistory> possible, Consumer<MoveHistory> step) {
    MoveHistory history = history().filter(possible).orElse(null);
    if (history != null) {
      step.accept(history);
      // An old run may have been chosen since the moves were made. They belong on the present text.
      OpenSites.version(history.site().file()).ifPresent(history::follow);
      setKeepingErrors(sceneOf(history));
    }
  }

  private Optional<MoveHistory> history() {
    return scene().flatMap(shown -> history(shown.site().file()));
  }

  private Optional<MoveHistory> history(Path file) {
    return Optional.ofNullable(histories.get(file));
  }

  /** The present step of a history. What edits have done to its moves is announced. */
  private Scene sceneOf(MoveHistory history) {
    HandMoves.Applied applied = history.apply();
    Scene next = applied.scene().orElseGet(() -> Scene.preview(history.site()));
    withdrawRemarks();
    if (!applied.remarks().isEmpty()) {
      String text = String.join(" ", applied.remarks());
      noticeOfMoves = new Notice(Notice.Kind.INFORMATION, text, next.site().file(), Source.NONE);
      announce(noticeOfMoves);
    }
    return next;
  }

  private void withdrawRemarks() {
    if (notice != null && notice.equals(noticeOfMoves)) {
      announce(null);
    }
  }

  /** Turns to the text in an editor, unless a search is being watched. */
  void edited(SiteInputs inputs, Optional<Problem> problem) {
    Path file = inputs.file();
    SiteVersion site = problem.map(found -> new SiteVersion(inputs, found)).orElse(null);
    MoveHistory history = histories.get(file);
    if (history != null && site != null) {
      history.follow(site);
    }
    boolean moved = history != null && history.touched();
    boolean sameFile = scene != null && scene.site().file().equals(file);
    if (followed != null && !(moved && sameFile)) {
      return;
    }
    chosen.computeIfPresent(file, (same, last) -> last.text().equals(inputs.text()) ? last : null);
    Scene next;
    if (site == null && sameFile) {
      next = scene;
    } else {
      if (site != null && !isOf(scene, inputs) && !(sameFile && chosen.containsKey(file))) {
        notice = null;
      }
      next = history != null && moved ? sceneOf(history) : withoutMoves(file, site);
    }
    set(next);
    textHasErrors = site == null;
  }

  /** The run that was chosen for this text, or else the last run of it, or else its preview. */
  private @Nullable Scene withoutMoves(Path file, @Nullable SiteVersion site) {
    Optional<Scene> run =
        Optional.ofNullable(chosen.get(file)).flatMap(last -> last.layout().scene());
    if (site == null) {
      return run.orElse(null);
    }
    SiteInputs inputs = site.inputs();
    return run.or(() -> lastRun(past -> past.site().inputs().equals(inputs)))
        .or(() -> lastRun(past -> isOf(past, inputs)))
        .orElseGet(() -> Scene.preview(site));
  }

  private static Stream<Scene> bestOfEachRun() {
    return Runs.all().stream().flatMap(run -> new RunLayout(run, 0).scene().stream());
  }

  private static Optional<Scene> lastRun(Predicate<Scene> wanted) {
    return bestOfEachRun().filter(wanted).reduce((older, newer) -> newer);
  }

  /** Whether a scene is of this text, with whatever tables. */
  private static boolean isOf(@Nullable Scene scene, SiteInputs inputs) {
    return scene != null
        && scene.site().file().equals(inputs.file())
        && scene.site().text().equals(inputs.text());
  }

  /** Takes the moves made by hand along to a site's new file. */
  void fileRenamed(Path from, Path to) {
    Optional.ofNullable(histories.remove(from)).ifPresent(history -> histories.put(to, history));
    Optional.ofNullable(focus.remove(from)).ifPresent(phase -> focus.put(to, phase));
  }

  /** Stops showing a preview whose editor has closed. */
  void closed(Path file) {
    if (scene == null || (scene.source() == null && scene.site().file().equals(file))) {
      set(null);
    }
  }

  /** Forgets the moves on sites that have neither an editor nor a run. */
  void forgetUnused() {
    Predicate<Path> unused =
        file ->
            OpenSites.editor(file).isEmpty()
                && Runs.all().stream().noneMatch(run -> run.file().equals(file));
    histories.keySet().removeIf(unused);
    focus.keySet().removeIf(unused);
  }

  private void runsChanged() {
    if (followed != null) {
      follow(followed);
    }
    chosen.values().removeIf(last -> !Runs.lists(last.layout().run()));
    forgetUnused();
    RunLayout source = scene == null ? null : scene.source();
    if (source != null && !Runs.lists(source.run())) {
      set(null);
      ActiveEditor.showAgain();
    } else if (source != null && source.run().named() && scene != null && !scene.whatIf()) {
      // It has been scored again, because a table has changed.
      source.scene().ifPresent(this::setKeepingErrors);
    }
  }

  private void follow(Run run) {
    // This is read first, because a run has its result and its notice before it ends.
    boolean running = run.running();
    followed = running ? run : null;
    Notice message = run.notice().orElse(null);
    if (message != null && !message.equals(noticeOfRun)) {
      noticeOfRun = message;
      announce(message);
    }
    RunLayout best = new RunLayout(run, 0);
    boolean whatIf = scene != null && scene.whatIf();
    if (awaitingFirstLayout || (!running && !whatIf)) {
      turnTo(best);
    } else if (!whatIf && !canReset()) {
      best.scene().ifPresent(this::set);
    }
    changed.raise();
  }

  /** Moving a facility does not mend the text, so the plan goes on saying that it has errors. */
  private void setKeepingErrors(Scene next) {
    boolean errors = textHasErrors;
    set(next);
    textHasErrors = errors;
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
    if (next != null) {
      focus.computeIfPresent(next.site().file(), (file, old) -> old.following(next.problem()));
    }
    scene = next;
    textHasErrors = false;
    changed.raise();
  }
}
