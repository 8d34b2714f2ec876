package org.laydown.ui.editor;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.jspecify.annotations.Nullable;
import org.laydown.ui.plugin.Laydown;

/** Frames every use of the name at the caret. */
final class Occurrences {
  static final String TYPE = Laydown.ID + ".occurrence";

  /** More frames than this tell nothing, and slow down painting. */
  private static final int MOST = 1000;

  private final OwnAnnotations annotations;

  Occurrences(@Nullable IAnnotationModel model) {
    annotations = new OwnAnnotations(model);
  }

  void show(Analysis analysis, int caret) {
    Map<Annotation, Position> next = new HashMap<>();
    analysis.text().references(caret).stream()
        .limit(MOST)
        .forEach(use -> next.put(new Annotation(TYPE, false, null), OwnAnnotations.position(use)));
    annotations.replace(next);
  }

  void clear() {
    annotations.replace(Map.of());
  }
}
