package org.laydown.dsl.input.drawings.shapes;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a reader has found in a file.
 *
 * @param shown the figures that a CAD program would show, each once
 * @param dxf whether the file is DXF, and not GeoJSON
 * @param projection a sentence on how degrees became metres, if they did
 * @param warnings sentences on the file as a whole
 */
public record DrawingContent(
    List<LayerContent> layers,
    List<Figure> shown,
    boolean dxf,
    @Nullable LengthUnit unit,
    @Nullable String projection,
    List<String> warnings) {}
