package org.laydown.ui.editor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.laydown.dsl.editor.SiteDocument;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.TextFile;
import org.laydown.ui.markers.Markers;
import org.laydown.ui.plugin.Laydown;

/** The Problems view's quick fixes. They are made in the editor, where they can be undone. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return true; // finding out means compiling the site, which waits until the user asks
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    if (Display.getCurrent() == null) {
      return find(marker);
    }
    // Eclipse wants the answer from this call, so the UI thread handles events while it waits.
    CompletableFuture<IMarkerResolution[]> fixes =
        CompletableFuture.supplyAsync(
            () -> find(marker), work -> new Thread(work, "Finding quick fixes").start());
    BusyIndicator.showWhile(fixes);
    return fixes.join();
  }

  private static IMarkerResolution[] find(IMarker marker) {
    if (!(marker.getResource() instanceof IFile file) || file.getLocation() == null) {
      return new IMarkerResolution[0];
    }
    int offset = marker.getAttribute(IMarker.CHAR_START, 0);
    return read(file).stream()
        .flatMap(
            text ->
                text.site().diagnostics().stream()
                    .filter(problem -> Markers.isLike(marker, problem))
                    .min(
                        Comparator.comparing(
                            problem -> Math.abs(problem.source().offset() - offset)))
                    .stream()
                    .flatMap(problem -> text.fixes(problem).stream())
                    .map(fix -> new Fix(fix, text.text(), () -> open(file))))
        .toArray(IMarkerResolution[]::new);
  }

  private static Optional<SiteDocument> read(IFile file) {
    Path path = file.getLocation().toPath();
    ITextFileBuffer open =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
    try {
      String text = open == null ? TextFile.read(path).text() : open.getDocument().get();
      return Optional.of(SiteDocument.of(text, path));
    } catch (BadFileException nothingToFix) {
      return Optional.empty();
    }
  }

  private static Optional<SiteEditor> open(IFile file) {
    try {
      return Optional.of(
          SiteEditors.open(
              PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
              new FileEditorInput(file)));
    } catch (PartInitException e) {
      Laydown.log("Cannot open " + file.getFullPath(), e);
      return Optional.empty();
    }
  }
}
