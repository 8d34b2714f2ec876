package org.laydown.report.drawing;

/** A colour as 0xRRGGBB, for a light and for a dark background. */
public record Colour(int light, int dark) {
  /** The value for a theme. */
  public int rgb(boolean darkTheme) {
    return darkTheme ? dark : light;
  }

  /** This colour moved a fraction of the way to another. */
  public Colour towards(Colour other, double fraction) {
    return new Colour(mix(light, other.light, fraction), mix(dark, other.dark, fraction));
  }

  private static int mix(int from, int to, double fraction) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int a = (from >> shift) & 0xFF;
      int b = (to >> shift) & 0xFF;
      mixed |= (int) Math.round(a + (b - a) * fraction) << shift;
    }
    return mixed;
  }
}
