package org.laydown.ui.runs;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.editor.drafting.Drafting;
import org.laydown.ui.editor.SiteEditor;

/** Shows the site that is being edited in the Plan. For the UI thread only. */
public final class ActiveEditor implements IPartListener2, Consumer<Site> {
  private static final ActiveEditor LISTENER = new ActiveEditor();

  /** A table that gets unsaved changes, or loses them, changes what the views have to say. */
  private static final IPropertyListener ON_DIRTY =
      (part, property) -> {
        if (property == IEditorPart.PROP_DIRTY) {
          Changes.refresh();
        }
      };

  private @Nullable SiteEditor editor;

  /** The editor's file when it was last shown. Save As and a rename change it. */
  private @Nullable Path file;

  private ActiveEditor() {}

  /** Starts to watch a page's editors. Doing so twice changes nothing. */
  public static void watch(IWorkbenchPage page) {
    page.addPartListener(LISTENER);
    Stream.of(page.getEditorReferences()).forEach(LISTENER::partOpened);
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
  public void partOpened(IWorkbenchPartReference part) {
    if (part instanceof IEditorReference) {
      part.addPropertyListener(ON_DIRTY);
    }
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
    if (part instanceof IEditorReference) {
      // The page may still list the editor at this point.
      Signal.later(
          () -> {
            PlanModel.SHARED.forgetUnused();
            Changes.refresh();
          });
    }
    SiteEditor watched = editor;
    if (watched != null && watched.equals(part.getPart(false))) {
      watched.removeSiteListener(this);
      editor = null;
      SavedLayouts.follow(null);
      PlanModel.SHARED.closed(watched.file());
    }
  }

  private void turnTo(@Nullable IWorkbenchPart part) {
    if (part instanceof SiteEditor next && !(next.equals(editor) && isShown(next))) {
      if (editor != null) {
        editor.removeSiteListener(this);
      }
      if (!next.file().equals(file)) {
        SavedLayouts.follow(null);
      }
      editor = next;
      file = next.file();
      next.addSiteListener(this);
      show();
    }
  }

  private static boolean isShown(SiteEditor editor) {
    return PlanModel.SHARED
        .scene()
        .filter(scene -> scene.site().file().equals(editor.file()))
        .isPresent();
  }

  private void show() {
    SiteEditor shown = editor;
    if (shown != null) {
      if (file != null && !file.equals(shown.file())) {
        PlanModel.SHARED.fileRenamed(file, shown.file());
      }
      file = shown.file();
      // While the text has errors, its layouts stay listed as they were.
      OpenSites.version(shown.file()).ifPresent(SavedLayouts::follow);
      shown
          .inputs()
          .ifPresent(
              inputs -> PlanModel.SHARED.edited(inputs, shown.site().flatMap(Drafting::shown)));
    }
  }
}
