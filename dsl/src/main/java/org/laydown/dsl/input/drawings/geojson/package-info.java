/** Reads GeoJSON, and projects longitude and latitude to metres. */
@NullMarked
package org.laydown.dsl.input.drawings.geojson;

import org.jspecify.annotations.NullMarked;
