package org.laydown.dsl.input.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit of length, area or time.
 *
 * @param symbol as reports write it
 * @param size in metres, square metres or seconds
 */
public record MeasureUnit(String symbol, Dimension dimension, BigDecimal size) {
  /** What a unit measures. */
  public enum Dimension {
    LENGTH("a length"),
    AREA("an area"),
    TIME("a time");

    private final String words;

    Dimension(String words) {
      this.words = words;
    }

    /** With its article. */
    public String words() {
      return words;
    }
  }

  private static final Map<String, MeasureUnit> SPELLINGS = new HashMap<>();

  /** The last words of a matrix's name that tell its unit. Others, such as "in", are too common. */
  private static final Set<String> IN_NAMES =
      Set.of(
          "mm",
          "cm",
          "m",
          "metre",
          "metres",
          "meter",
          "meters",
          "km",
          "kilometres",
          "kilometers",
          "ft",
          "feet",
          "yd",
          "yards",
          "miles",
          "s",
          "sec",
          "secs",
          "seconds",
          "min",
          "mins",
          "minutes",
          "hours");

  private static final Pattern SQUARE = Pattern.compile("(?:square|sq\\.?) ?(.+)|(.+?) ?\\^?[2²]");
  private static final Pattern IN_BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]");

  static {
    length("0.001", "mm millimetre millimetres millimeter millimeters");
    length("0.01", "cm centimetre centimetres centimeter centimeters");
    length("1", "m metre metres meter meters");
    length("1000", "km kilometre kilometres kilometer kilometers");
    length("0.0254", "in inch inches");
    length("0.3048", "ft foot feet");
    length("0.9144", "yd yds yard yards");
    length("1609.344", "mi mile miles");
    add(Dimension.AREA, "1", "m² qm");
    add(Dimension.AREA, "0.09290304", "ft² sf");
    add(Dimension.AREA, "10000", "ha hectare hectares");
    add(Dimension.AREA, "4046.8564224", "acres acre");
    add(Dimension.TIME, "1", "s sec secs second seconds");
    add(Dimension.TIME, "60", "min mins minute minutes");
    add(Dimension.TIME, "3600", "h hr hrs hour hours");
  }

  private static void length(String metres, String spellings) {
    add(Dimension.LENGTH, metres, spellings);
  }

  private static void add(Dimension dimension, String size, String spellings) {
    List<String> all = List.of(spellings.split(" "));
    MeasureUnit unit = new MeasureUnit(all.get(0), dimension, new BigDecimal(size));
    all.forEach(spelling -> SPELLINGS.put(spelling, unit));
  }

  /** A unit in any common spelling: {@code m}, {@code Metres}, {@code m2}, {@code sq ft}. */
  public static Optional<MeasureUnit> parse(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
    MeasureUnit known = SPELLINGS.get(plain);
    Matcher square = SQUARE.matcher(plain);
    if (known != null || !square.matches()) {
      return Optional.ofNullable(known);
    }
    return Optional.ofNullable(SPELLINGS.get(square.group(square.group(1) == null ? 2 : 1)))
        .filter(side -> side.dimension == Dimension.LENGTH)
        .map(MeasureUnit::squared);
  }

  /** The unit in the brackets of a heading such as {@code Area (m²)}. */
  public static Optional<MeasureUnit> inHeading(String heading) {
    return IN_BRACKETS
        .matcher(heading)
        .results()
        .flatMap(found -> parse(found.group(1)).stream())
        .findFirst();
  }

  /** The unit that a name's last word tells, as in {@code roadMetres} or {@code walk_ft}. */
  public static Optional<MeasureUnit> inName(String name) {
    String[] words = name.split("[_ ]|(?<=\\p{Ll})(?=\\p{Lu})", -1);
    String last = words[words.length - 1].toLowerCase(Locale.ROOT);
    // Alone, a short word is just a short name.
    boolean tells =
        IN_NAMES.contains(last)
            && (words.length > 1 || !Set.of("s", "min", "mm", "cm").contains(last));
    return tells ? parse(last) : Optional.empty();
  }

  /** The area of a square with this length as its side. */
  public MeasureUnit squared() {
    return new MeasureUnit(symbol + "²", Dimension.AREA, size.multiply(size));
  }

  /** A number of this unit in another of its dimension. In decimals, so that 3 ft is 1 yd. */
  public double convert(double value, MeasureUnit to) {
    return size.compareTo(to.size) == 0
        ? value
        : BigDecimal.valueOf(value)
            .multiply(size)
            .divide(to.size, MathContext.DECIMAL128)
            .doubleValue();
  }

  /** The same for each bound of a cell. */
  public Cell.Value convert(Cell.Value value, MeasureUnit to) {
    return new Cell.Value(
        convert(value.low(), to), convert(value.mid(), to), convert(value.high(), to));
  }
}
