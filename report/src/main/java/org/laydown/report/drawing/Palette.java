package org.laydown.report.drawing;

import java.util.List;

/** The colours of every drawing. Red is kept for broken constraints. */
public final class Palette {
  /** What drawings are meant to be shown on. */
  public static final Colour PAPER = new Colour(0xFFFFFF, 0x1C1F24);

  public static final Colour INK = new Colour(0x1B2430, 0xEEF1F5);
  public static final Colour MUTED = new Colour(0x626D7A, 0xA3ADB9);
  public static final Colour BROKEN = new Colour(0xD7191C, 0xFF5C5C);
  public static final Colour SELECTED = new Colour(0x0B63E5, 0x6CB2FF);

  public static final Colour GROUND = new Colour(0xF7F5F0, 0x25292F);
  public static final Colour RULE = new Colour(0xE4E3DE, 0x343942);
  public static final Colour OUTLINE = new Colour(0xA3AAB3, 0x6B7480);
  public static final Colour ROAD = new Colour(0xDAD8D2, 0x414750);
  public static final Colour BLOCKED = new Colour(0xE7E6E2, 0x30353C);
  public static final Colour BUILDING = new Colour(0xC5CBD3, 0x4E5763);
  public static final Colour OBSTACLE = new Colour(0xE3DAC6, 0x474135);
  public static final Colour OBSTACLE_EDGE = new Colour(0x5F4B24, 0xB9A57C);
  public static final Colour ACCESS = new Colour(0x1E8A4C, 0x62C78B);
  public static final Colour FLOW = new Colour(0x2C5C8F, 0x8FBCEB);
  public static final Colour REACH = new Colour(0xB7791F, 0xE9B758);
  public static final Colour CLEARANCE = new Colour(0x8A4FBF, 0xC39BEA);

  public static final Colour MOVE = new Colour(0xA3197B, 0xF58AD3);
  public static final Colour ARRIVAL = new Colour(0x0E7A3D, 0x62C78B);

  private static final List<Colour> HUES =
      List.of(
          new Colour(0x2F74C0, 0x6AA9EC),
          new Colour(0xDD8412, 0xF2A94A),
          new Colour(0x2E9358, 0x62C78B),
          new Colour(0x8559C4, 0xB592EA),
          new Colour(0x12939C, 0x4FC7CF),
          new Colour(0xC4508F, 0xE98BBE),
          new Colour(0x969316, 0xCBC84E),
          new Colour(0x92623B, 0xC79A74),
          new Colour(0x3B3F9E, 0x9195F0),
          new Colour(0x5DA314, 0xA0DB5E),
          new Colour(0x22303C, 0xD5DDE5),
          new Colour(0x19B5EE, 0x9ADFF8));

  private static final Colour CHEAP = new Colour(0x4DB6A5, 0x4DB6A5);
  private static final Colour MIDDLING = new Colour(0xFAF3C8, 0xEBE2AE);
  private static final Colour DEAR = new Colour(0xE98A4A, 0xE98A4A);

  private Palette() {}

  /** The strong colour of the nth group or curve. */
  public static Colour hue(int index) {
    return HUES.get(index % HUES.size());
  }

  /** From the cheapest (0) to the dearest (1). Dark text is legible on all of it. */
  public static Colour heat(double fraction) {
    double at = Double.isNaN(fraction) ? 0 : 2 * Math.max(0, Math.min(1, fraction));
    return at < 1 ? CHEAP.towards(MIDDLING, at) : MIDDLING.towards(DEAR, at - 1);
  }

  /** A hue thinned until {@link #INK} is legible on it. */
  public static Colour tint(Colour hue) {
    return hue.towards(PAPER, 0.68);
  }
}
