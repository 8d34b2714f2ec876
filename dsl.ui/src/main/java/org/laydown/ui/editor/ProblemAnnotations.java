package org.laydown.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.ui.plugin.Laydown;

/** Underlines what markers do not: related lines, and the problems of a file that can have none. */
final class ProblemAnnotations {
  static final String RELATED = Laydown.ID + ".related";
  static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
  static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

  private final OwnAnnotations annotations;
  private final boolean lacksMarkers;

  ProblemAnnotations(@Nullable IAnnotationModel model, boolean lacksMarkers) {
    this.annotations = new OwnAnnotations(model);
    this.lacksMarkers = lacksMarkers;
  }

  /** What a related place says: its own part, and the line of the problem. */
  static String describe(Diagnostic diagnostic, Diagnostic.Related related) {
    String kind = diagnostic.severity() == Diagnostic.Severity.ERROR ? "error" : "warning";
    return "Part of the "
        + kind
        + " on line "
        + diagnostic.source().line()
        + ": "
        + related.message();
  }

  void show(List<Diagnostic> diagnostics) {
    Map<Annotation, Position> next = new HashMap<>();
    for (Diagnostic diagnostic : diagnostics) {
      if (lacksMarkers) {
        String type = diagnostic.severity() == Diagnostic.Severity.ERROR ? ERROR : WARNING;
        next.put(
            new Annotation(type, false, diagnostic.message()),
            OwnAnnotations.position(diagnostic.source()));
      }
      for (Diagnostic.Related related : diagnostic.related()) {
        next.put(
            new Annotation(RELATED, false, describe(diagnostic, related)),
            OwnAnnotations.position(related.source()));
      }
    }
    annotations.replace(next);
  }

  void clear() {
    show(List.of());
  }
}
