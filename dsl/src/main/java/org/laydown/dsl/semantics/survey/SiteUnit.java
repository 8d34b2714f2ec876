package org.laydown.dsl.semantics.survey;

import java.util.Locale;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.syntax.ast.Unit;

/** A unit of length that a site or a drawing can be in. */
public enum SiteUnit {
  MM,
  CM,
  M,
  KM,
  FT,
  YD;

  public static SiteUnit of(Unit written) {
    return valueOf(written.getSymbol().toUpperCase(Locale.ROOT));
  }

  /** As it is written. */
  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }

  public MeasureUnit length() {
    return MeasureUnit.parse(symbol()).orElseThrow();
  }

  public MeasureUnit area() {
    return length().squared();
  }

  /** The unit of lengths, or of areas. */
  public MeasureUnit of(MeasureUnit.Dimension dimension) {
    return dimension == MeasureUnit.Dimension.AREA ? area() : length();
  }

  public double metres() {
    return length().size().doubleValue();
  }

  /** How many of another unit make one of this. */
  public double in(SiteUnit other) {
    return length().convert(1, other.length());
  }
}
