package org.laydown.dsl.semantics.survey;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.laydown.dsl.syntax.ast.Unit;

/** A unit of length that a site or a drawing can be in. */
public enum SiteUnit {
  MM("0.001"),
  CM("0.01"),
  M("1"),
  KM("1000"),
  FT("0.3048"),
  YD("0.9144");

  private final BigDecimal metres;

  SiteUnit(String metres) {
    this.metres = new BigDecimal(metres);
  }

  public static SiteUnit of(Unit written) {
    return valueOf(written.getSymbol().toUpperCase(Locale.ROOT));
  }

  /** As it is written. */
  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }

  public double metres() {
    return metres.doubleValue();
  }

  /** How many of another unit make one of this. */
  public double in(SiteUnit other) {
    return metres.divide(other.metres, MathContext.DECIMAL128).doubleValue();
  }
}
