package org.laydown.ui.runs;

import java.util.function.Consumer;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.api.Site;
import org.laydown.ui.editor.SiteEditor;

/** Puts the site that is being edited on the stage. For the UI thread only. */
public final class ActiveEditor implements IPartListener2, Consumer<Site> {
  private static final ActiveEditor LISTENER = new ActiveEditor();

  private @Nullable SiteEditor editor;

  private ActiveEditor() {}

  /** Starts to watch a page's editors. Doing so twice changes nothing. */
  public static void watch(IWorkbenchPage page) {
    page.addPartListener(LISTENER);
    if (LISTENER.editor == null) {
      LISTENER.turnTo(page.getActiveEditor());
    }
  }

  static void showAgain() {
    LISTENER.show();
  }

  @Override
  public void accept(Site checked) {
    show();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    turnTo(part.getPart(false));
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    turnTo(part.getPart(false));
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    SiteEditor watched = editor;
    if (watched != null && watched.equals(part.getPart(false))) {
      watched.removeSiteListener(this);
      editor = null;
      Stage.SHARED.closed(watched.file());
    }
  }

  private void turnTo(@Nullable IWorkbenchPart part) {
    if (part instanceof SiteEditor next && !(next.equals(editor) && onStage(next))) {
      if (editor != null) {
        editor.removeSiteListener(this);
      }
      editor = next;
      next.addSiteListener(this);
      show();
    }
  }

  private static boolean onStage(SiteEditor editor) {
    return Stage.SHARED
        .scene()
        .filter(scene -> scene.input().file().equals(editor.file()))
        .isPresent();
  }

  private void show() {
    SiteEditor shown = editor;
    if (shown != null) {
      shown
          .site()
          .ifPresent(
              site -> Stage.SHARED.edited(shown.file(), shown.document().get(), site.problem()));
    }
  }
}
