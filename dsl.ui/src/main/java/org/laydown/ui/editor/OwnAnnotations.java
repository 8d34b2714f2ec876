package org.laydown.ui.editor;

import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Source;

/** Some of a model's annotations, which are always replaced together. */
final class OwnAnnotations {
  private final @Nullable IAnnotationModel model;
  private Annotation[] shown = {};

  OwnAnnotations(@Nullable IAnnotationModel model) {
    this.model = model;
  }

  static Position position(Source source) {
    return new Position(source.offset(), source.length());
  }

  void replace(Map<Annotation, Position> next) {
    if (model instanceof IAnnotationModelExtension batch && shown.length + next.size() > 0) {
      batch.replaceAnnotations(shown, next);
      shown = next.keySet().toArray(Annotation[]::new);
    }
  }
}
