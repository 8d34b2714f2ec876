package org.laydown.dsl.input.drawings.geojson;

import java.util.List;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** A zone of the Universal Transverse Mercator projection of WGS 84. */
record UtmZone(int number, boolean north) {
  /** The zone of the middle of these positions, also where they lie across the date line. */
  static UtmZone around(List<double[]> paths) {
    double first = paths.get(0)[0];
    double west = 0;
    double east = 0;
    double south = 90;
    double top = -90;
    for (double[] path : paths) {
      for (int i = 0; i < path.length; i += 3) {
        double offset = Math.IEEEremainder(path[i] - first, 360);
        west = Math.min(west, offset);
        east = Math.max(east, offset);
        south = Math.min(south, path[i + 1]);
        top = Math.max(top, path[i + 1]);
      }
    }
    int strip = (int) Math.floor((first + (west + east) / 2 + 180) / 6);
    return new UtmZone(Math.floorMod(strip, 60) + 1, south + top >= 0);
  }

  /** How many degrees a longitude lies east of the zone's middle. */
  double offset(double longitude) {
    return Math.IEEEremainder(longitude - (6 * number - 183), 360);
  }

  /** Replaces longitudes and latitudes by eastings and northings. */
  void project(List<double[]> paths) {
    Projection projection =
        new CRSFactory()
            .createFromParameters(
                "UTM", "+proj=utm +datum=WGS84 +zone=" + number + (north ? "" : " +south"))
            .getProjection();
    ProjCoordinate metres = new ProjCoordinate();
    for (double[] path : paths) {
      for (int i = 0; i < path.length; i += 3) {
        projection.project(new ProjCoordinate(path[i], path[i + 1]), metres);
        path[i] = metres.x;
        path[i + 1] = metres.y;
      }
    }
  }

  @Override
  public String toString() {
    return "UTM zone " + number + (north ? "N (EPSG:" : "S (EPSG:") + code() + ")";
  }

  private int code() {
    return (north ? 32600 : 32700) + number;
  }
}
