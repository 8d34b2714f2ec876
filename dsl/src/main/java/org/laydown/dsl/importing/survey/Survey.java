package org.laydown.dsl.importing.survey;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.drawings.Layer;
import org.laydown.dsl.input.drawings.LayerException;
import org.laydown.dsl.input.drawings.SurveyDrawing;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.wording.Words;
import org.locationtech.jts.geom.Envelope;

/** A drawing in the unit that was guessed for it, with its plot. */
record Survey(SurveyDrawing drawing, UnitGuess unit, Roles roles, Plot plot) {
  /** A drawing that is no longer than this, in its own numbers, is a dot. */
  private static final double SMALLEST = 1e-9;

  /** The plot is on the layer with this name, or is guessed. */
  static Survey read(Path file, @Nullable String boundary) throws BadFileException {
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new BadFileException(
          file, "A site reads its drawing again and again, so it must be a file. Save it as one.");
    }
    try {
      // The unit decides which gaps close, so the plot is looked for again once it is known.
      SurveyDrawing raw = SurveyDrawing.read(file, 1, 1);

      double length =
          (boundary == null
                  ? Optional.<Plot>empty()
                  : Plot.largest(List.of(raw.layer(boundary)), ""))
              .or(() -> Plot.guess(new Roles(raw, file, null), raw.extents()))
              .map(Plot::length)
              .orElse(raw.extents().maxExtent());
      if (!(length > SMALLEST)) {
        throw new BadFileException(
            file,
            "The drawing has no lines or outlines in its model space. Check that it is the right"
                + " file, and draw the plot as a closed polyline."
                + raw.unread().stream().findFirst().map(unread -> " " + unread).orElse(""));
      }
      UnitGuess unit = UnitGuess.of(raw, length);
      SurveyDrawing drawing = SurveyDrawing.read(file, unit.scale(), unit.site().metres());
      Roles roles = new Roles(drawing, file, boundary);
      return new Survey(drawing, unit, roles, plot(drawing, roles, boundary));
    } catch (LayerException e) {
      throw new BadFileException(file, e.getMessage());
    }
  }

  /** The same with a rectangle round the drawing in place of its plot. */
  Survey withoutPlot() {
    Envelope extents = drawing.extents();
    extents.expandToInclude(plot.shape().getEnvelopeInternal());
    return new Survey(
        drawing, unit, roles, Plot.round(extents, "The plot in the drawing could not be used"));
  }

  /** How many layers were not looked at. */
  int unlisted() {
    return drawing.layers().size() - roles.layers().size();
  }

  /** What is doubtful about the file, and about layers that may have been meant as the plot. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>(drawing.warnings());
    if (unlisted() > 0) {
      warnings.add(
          "Only "
              + roles.layers().size()
              + " of "
              + Words.grouped(drawing.layers().size())
              + " layers were looked at, so buildings and obstacles may be missing. Add them by hand.");
    }
    for (Layer layer : roles.layers(LayerRole.BOUNDARY)) {
      if (layer.outlines().isEmpty() && layer.figureCount() > 0) {
        try {
          layer.requireOutlines();
        } catch (LayerException e) {
          warnings.add(e.getMessage());
        }
      }
    }
    return warnings;
  }

  private static Plot plot(SurveyDrawing drawing, Roles roles, @Nullable String boundary)
      throws LayerException {
    Optional<Plot> plot;
    if (boundary == null) {
      plot = Plot.guess(roles, drawing.extents());
    } else {
      Layer layer = drawing.layer(boundary);
      layer.requireOutlines();
      plot = Plot.largest(List.of(layer), ".");
    }
    return plot.orElseGet(() -> Plot.round(drawing.extents(), "No outline looks like a plot"));
  }
}
