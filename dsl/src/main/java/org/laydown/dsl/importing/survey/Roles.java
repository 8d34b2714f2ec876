package org.laydown.dsl.importing.survey;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.drawings.Layer;
import org.laydown.dsl.input.drawings.SurveyDrawing;

/** The layers of a drawing that are looked at, and what each is taken to hold. */
final class Roles {
  /** Every value of a GeoJSON property is a layer, so there can be very many. */
  private static final int MOST_LAYERS = 300;

  private final Map<Layer, LayerRole> roles = new HashMap<>();
  private final List<Layer> layers;

  /** Of too many layers it keeps the boundary's, those with a telling name, and the fullest. */
  Roles(SurveyDrawing drawing, Path file, @Nullable String boundary) {
    List<Layer> fullest = new ArrayList<>(drawing.layers());
    fullest.sort(Comparator.comparingInt(layer -> -layer.figureCount()));
    fullest.forEach(layer -> roles.put(layer, LayerRole.of(layer.name())));
    // A GeoJSON file often holds one kind of thing, and only its name says which.
    LayerRole theme = LayerRole.of(String.valueOf(file.getFileName()));
    boolean plotted =
        roles.containsValue(LayerRole.BOUNDARY) || roles.containsValue(LayerRole.PARCEL);
    if (!drawing.isDxf() && theme.standsOnThePlot() && !plotted && !fullest.isEmpty()) {
      roles.replaceAll((layer, role) -> LayerRole.OTHER);
      roles.put(fullest.get(0), theme);
    }
    Set<Layer> kept = new HashSet<>();
    if (boundary != null) {
      drawing.findLayer(boundary).ifPresent(kept::add);
    }
    for (LayerRole role : LayerRole.values()) {
      fullest.stream()
          .filter(layer -> of(layer) == role)
          .limit(MOST_LAYERS / (LayerRole.values().length + 1))
          .forEach(kept::add);
    }
    for (int i = 0; i < fullest.size() && kept.size() < MOST_LAYERS; i++) {
      kept.add(fullest.get(i));
    }
    layers = drawing.layers().stream().filter(kept::contains).toList();
  }

  /** In the order of their names. */
  List<Layer> layers() {
    return layers;
  }

  List<Layer> layers(LayerRole role) {
    return layers.stream().filter(layer -> of(layer) == role).toList();
  }

  LayerRole of(Layer layer) {
    return roles.getOrDefault(layer, LayerRole.UNKNOWN);
  }
}
