package org.laydown.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.laydown.dsl.editor.Fold;
import org.laydown.ui.plugin.Laydown;

/** Keeps a viewer's folds up to date. One that is still right stays, folded or not. */
final class Folds {
  private Folds() {}

  static void show(ProjectionViewer viewer, List<Fold> folds) {
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    if (model == null) {
      return;
    }
    Set<Position> missing = positions(viewer.getDocument(), folds);
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            old -> {
              if (!missing.remove(model.getPosition(old))) {
                gone.add(old);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    missing.forEach(position -> added.put(new ProjectionAnnotation(), position));
    if (!gone.isEmpty() || !added.isEmpty()) {
      model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
  }

  private static Set<Position> positions(IDocument document, List<Fold> folds) {
    Set<Position> positions = new HashSet<>();
    try {
      for (Fold fold : folds) {
        int start = document.getLineOffset(fold.firstLine() - 1);
        int last = fold.lastLine() - 1;
        int end = document.getLineOffset(last) + document.getLineLength(last);
        positions.add(new Position(start, end - start));
      }
    } catch (BadLocationException e) {
      Laydown.log("A fold lies outside the text", e);
    }
    return positions;
  }
}
