package org.laydown.dsl.importing.survey;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.input.drawings.Layer;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.wording.Words;
import org.locationtech.jts.geom.Polygon;

/** An outline, and the layer that it is on. */
record LayerOutline(Layer layer, Polygon shape) {
  /** The outlines of these layers, the largest first. */
  static List<LayerOutline> of(List<Layer> layers) {
    return layers.stream()
        .flatMap(layer -> layer.outlines().stream().map(shape -> new LayerOutline(layer, shape)))
        .sorted(Comparator.comparingDouble(each -> -each.shape.getArea()))
        .toList();
  }

  /** The clause that takes all of a layer. */
  static String from(Layer layer) {
    return "from layer " + Names.quote(layer.typeableName());
  }

  /** A layer's name for a sentence. */
  static String quoted(Layer layer) {
    return Names.quote(Words.shortened(layer.typeableName()));
  }

  /**
   * The clause that takes this outline alone. Empty if smaller ones cover it, so that none does.
   */
  Optional<String> clause() {
    return layer.outlines().size() == 1
        ? Optional.of(from(layer))
        : layer.pointPicking(shape).map(point -> from(layer) + " at " + point);
  }
}
