package org.laydown.dsl.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.services.SiteGrammarAccess;

/**
 * Names the ways of writing a number that the language does not have: separators, decimal commas,
 * fractions, calculations and units. Such a number is several tokens, so this looks at the text.
 */
final class NumberSlips {
  private static final SiteGrammarAccess RULES = SiteGrammar.access();

  /** How many tokens before the stop a number may begin, as the 1 of {@code 1/2/3/4} does. */
  private static final int MOST_TOKENS = 5;

  private static final int MOST_CHARACTERS = 60;
  private static final String NUMBER = "\\d+(?:\\.\\d+)?";
  private static final String WORD_END = "(?![\\p{L}\\d_])";

  /** A word that goes on like this begins the next entry, and so is no unit. */
  private static final String NO_ENTRY = "(?!\\h*(?:=(?!=)|->|<->|→|↔))";

  private static final String UNIT =
      "(?i:(?:sq\\.? ?|square |cubic )?(?:[mck]?m|ft|yds?|mi|met(?:re|er)s?|kilomet(?:re|er)s?"
          + "|(?:centi|milli)met(?:re|er)s?|f(?:ee|oo)t|yards?|miles?|inch(?:es)?)(?:\\^?[23]|[²³])?"
          + "|sf|ha|acres?|kg|t|to(?:n|nne)s?|lbs?|kn|kw|db|l|lit(?:re|er)s?|deg(?:rees)?"
          + "|s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|days?|weeks?|trips?|loads?|times"
          + "|people|persons?|workers?|units?|cells?|usd|eur|gbp|euros?|dollars?|pounds?|per \\w+)";

  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(" + NUMBER + ")\\h*(ms|milli\\w*|s|sec\\w*|m|min\\w*|h|hrs?|hours?)" + WORD_END);

  private final Slip slip;
  private final int start;
  private final List<Form> forms =
      List.of(
          new Form("[1-9]\\d{0,2}(?:,\\d{2,3})*,\\d{3}(?:\\.\\d+)?(?!,?\\d)", this::commas),
          new Form("\\d{1,3}(?:\\.\\d{3})+(?:,\\d+|\\.\\d{3})(?!\\d)", m -> grouped(m, "\\.")),
          new Form("\\d{1,3}(?:[\\h'’_]\\d{3})+(?:[.,]\\d+)?(?!\\d)", m -> grouped(m, "[\\h'’_]")),
          new Form("\\d+,\\d+", this::decimalComma),
          new Form("\\d{1,4}([-./])\\d\\d?\\1\\d{4}|\\d{4}-\\d\\d-\\d\\d", this::date),
          new Form("N(?:/N){2,}|N\\h*(?:±|\\+/?-)\\h*N%?", this::uncertain),
          new Form("(?:(\\d+)\\h+)?(N)\\h*/\\h*(N)", this::fraction),
          new Form("(\\d*)\\h?([¼-¾⅐-⅞])", this::typesetFraction),
          new Form("(N)\\h*(?:%|percent)(?!\\h*\\d)", this::percentage),
          new Form("\\p{Sc}\\h*N|N\\h*\\p{Sc}", m -> say(m, "has a currency sign. Leave it out.")),
          new Form("N(?:\\h*(?:[-–]|\\.\\.)\\h*|\\h+to\\h+)N", this::range),
          new Form("N(?:\\h*[*×xX+^]\\h*N)+", this::calculation),
          new Form("N(?:[kKM]|\\h*(?:thousand|million))" + WORD_END, this::abbreviation),
          new Form("N(?:\\h*" + UNIT + WORD_END + NO_ENTRY + "|[°'′″])", this::unit),
          new Form("N/\\p{L}+", this::unit),
          new Form("\\d+\\.(?![.\\w])", m -> say(m, "ends in a point. Leave the point out.")),
          new Form("\\+N", m -> say(m, "has a plus sign. Leave it out.")),
          new Form("[\"“]-?N[\"”]", m -> error(m, "Write a number without quotes.", null)));

  /** A way to write a number, in which N stands for a plain one, and what to say about it. */
  private record Form(String pattern, Function<Matcher, @Nullable SyntaxError> complaint) {}

  private NumberSlips(Slip slip, int start) {
    this.slip = slip;
    this.start = start;
  }

  /** The error for the number that stopped a statement, or null if no number did. */
  static @Nullable SyntaxError about(Slip slip) {
    for (int at = Math.max(slip.first(), slip.stop() - MOST_TOKENS); at <= slip.stop(); at++) {
      boolean number =
          at < slip.stop()
              ? slip.readAsNumber(at)
              : !slip.endsEarly() && slip.expects(RULES.getDECIMALRule());
      SyntaxError error = number ? new NumberSlips(slip, at).complaint() : null;
      if (error != null) {
        return error;
      }
    }
    return null;
  }

  private @Nullable SyntaxError complaint() {
    if (followsSetting("time")) {
      Matcher time = match(TIME);
      if (time != null) {
        return time(time);
      }
    }
    for (Form form : forms) {
      Matcher match = match(Pattern.compile(form.pattern.replace("N", NUMBER)));
      SyntaxError error = match == null ? null : form.complaint.apply(match);
      if (error != null) {
        return error;
      }
    }
    return null;
  }

  /** A match from the start that takes in the place where reading went wrong. */
  private @Nullable Matcher match(Pattern pattern) {
    int offset = slip.tokens().get(start).offset();
    int limit = Math.min(slip.text().length(), offset + MOST_CHARACTERS);
    Matcher match = pattern.matcher(slip.text()).region(offset, limit);
    if (!match.lookingAt()) {
      return null;
    }
    // The 5 of 2,5 may have been read as a name or a y, and 1/2 as the start of low/mid/high.
    boolean misread =
        slip.readAsName(slip.stop() - 1) || slip.isIn(Literals.COORDINATES__Y) || isHalfACell();
    boolean reaches =
        (!slip.endsEarly() && match.end() > slip.found().offset())
            || (misread && match.end() > slip.last().offset());
    return reaches ? match : null;
  }

  private boolean isHalfACell() {
    return slip.isIn(RULES.getCellTextRule()) && slip.state().keywords().equals(Set.of("/"));
  }

  private boolean followsSetting(String name) {
    return slip.has(slip.first(), "solver") && slip.has(start - 2, name);
  }

  private SyntaxError time(Matcher match) {
    String unit = match.group(2).toLowerCase(Locale.ROOT);
    String known =
        unit.equals("ms") || unit.startsWith("milli")
            ? "ms"
            : unit.startsWith("m") ? "min" : unit.substring(0, 1);
    String meant = sign() + match.group(1) + known;
    return error(
        match,
        "Write a time without a blank, in ms, s, min or h. Did you mean " + meant + "?",
        meant);
  }

  private @Nullable SyntaxError commas(Matcher match) {
    if (separatesCoordinates(match)) {
      return null;
    }
    String written = match.group();
    if (!written.matches("\\d+,\\d+")) {
      return grouped(match, ",");
    }
    return say(
        match,
        "has a thousands separator. Write "
            + sign()
            + written.replace(",", "")
            + ", or "
            + plain(new BigDecimal(written.replace(',', '.')))
            + " if it is a decimal comma.");
  }

  private @Nullable SyntaxError grouped(Matcher match, String separator) {
    if (slip.has(start - 1, "(")
        && slip.has(start + 2, ")")
        && slip.isIn(RULES.getCoordinatesRule())) {
      return null; // (10 200) lacks its comma
    }
    String digits = match.group().replaceAll(separator, "");
    String meant = digits.replace(',', '.');
    String comma = meant.equals(digits) ? "" : " and a decimal comma";
    return mend(match, "has a thousands separator" + comma, meant);
  }

  private @Nullable SyntaxError decimalComma(Matcher match) {
    return separatesCoordinates(match)
        ? null
        : mend(match, "has a decimal comma", match.group().replace(',', '.'));
  }

  /** In a point, a comma belongs to a number only if something else parts x from y. */
  private boolean separatesCoordinates(Matcher match) {
    if (!slip.isIn(RULES.getCoordinatesRule())) {
      return false;
    }
    int open = slip.text().lastIndexOf('(', match.start());
    int limit = Math.min(slip.text().length(), match.end() + MOST_CHARACTERS);
    return !Pattern.compile("\\([^()\\n]*\\d(?:,\\h|\\h*;)")
        .matcher(slip.text())
        .region(Math.max(0, open), limit)
        .lookingAt();
  }

  private SyntaxError date(Matcher match) {
    return say(match, "is a date. Write a number, such as a count of days.");
  }

  private SyntaxError uncertain(Matcher match) {
    return say(
        match,
        slip.isIn(RULES.getCellTextRule())
            ? "is no uncertain value. Write three numbers as low/mid/high, or two as 6±3."
            : "is an uncertain value, which only a matrix's cell can be. Write one number.");
  }

  private @Nullable SyntaxError fraction(Matcher match) {
    return fraction(match, match.group(1), match.group(2), match.group(3));
  }

  private @Nullable SyntaxError typesetFraction(Matcher match) {
    String[] parts = Normalizer.normalize(match.group(2), Normalizer.Form.NFKD).split("⁄", 2);
    return fraction(match, match.group(1), parts[0], parts[1]);
  }

  private @Nullable SyntaxError fraction(
      Matcher match, @Nullable String whole, String above, String below) {
    if (slip.isIn(Literals.COORDINATES__X) && slip.has(start + 3, ")")) {
      return null; // (10/20) lacks its comma
    }
    String meant = "one number";
    if (new BigDecimal(below).signum() != 0) {
      BigDecimal part = new BigDecimal(above).divide(new BigDecimal(below), new MathContext(6));
      meant = plain(whole == null || whole.isEmpty() ? part : part.add(new BigDecimal(whole)));
    }
    String bounds = isHalfACell() ? ", or all three of low/mid/high for an uncertain value" : "";
    return say(match, "is a fraction. Write " + meant + bounds + ".");
  }

  private SyntaxError percentage(Matcher match) {
    String share = plain(new BigDecimal(match.group(1)).movePointLeft(2));
    return say(match, "is a percentage. Write " + share + " for that share.");
  }

  private @Nullable SyntaxError range(Matcher match) {
    if (slip.isIn(RULES.getCoordinatesRule()) || slip.isIn(RULES.getSizeRule())) {
      return null;
    }
    String bounds =
        slip.isIn(RULES.getCellTextRule()) ? ", or low/mid/high for an uncertain value" : "";
    return say(match, "is a range. Write one number" + bounds + ".");
  }

  private @Nullable SyntaxError calculation(Matcher match) {
    if (slip.isIn(RULES.getSizeRule()) || slip.isIn(RULES.getExpressionRule())) {
      return null;
    }
    return say(match, "is a calculation, which only a rule or a cost can hold. Write its result.");
  }

  private SyntaxError abbreviation(Matcher match) {
    return say(match, "is not a plain number. Write all its digits, without a unit.");
  }

  private SyntaxError unit(Matcher match) {
    if (slip.has(slip.first(), "phases")) {
      return say(
          match, "has a unit. Write a plain number, counted in the same unit for every phase.");
    }
    String number = match.group().replaceFirst("[^\\d.].*", "");
    String symbol = symbol(match.group().substring(number.length()));
    if (symbol.isEmpty()) {
      return say(
          match,
          "has a unit that cannot be converted. Write the number without it. Only mm, cm, m, km, ft and yd are known, and their squares, such as m².");
    }
    boolean allowed =
        !slip.has(slip.first(), "solver")
            && !slip.has(start - 1, "holds")
            && !slip.has(slip.first(), "scale");
    return allowed
        ? mend(
            match, "spells its unit in another way than the language does", number + " " + symbol)
        : say(match, "has a unit, but a plain number belongs here. Leave the unit out.");
  }

  /** The language's symbol for a unit such as "metres" or "sq ft"; empty if it has none. */
  private static String symbol(String written) {
    String unit = written.strip().toLowerCase(Locale.ROOT);
    String side = unit.replaceFirst("^(sq\\.? ?|square )|\\^?[2²]$", "");
    String symbol =
        side.replaceFirst("^met(re|er)s?$", "m")
            .replaceFirst("^([kcm])(ilo|enti|illi)met(re|er)s?$", "$1m")
            .replaceFirst("^(f(ee|oo)t|['′])$", "ft")
            .replaceFirst("^(yards?|yds)$", "yd");
    return Token.isMeasure("1" + symbol) ? symbol + (side.equals(unit) ? "" : "²") : "";
  }

  private String plain(BigDecimal number) {
    return sign() + number.stripTrailingZeros().toPlainString();
  }

  /** The minus sign that touches the number, or nothing. */
  private String sign() {
    return slip.has(start - 1, "-") && slip.touches(start) ? "-" : "";
  }

  private SyntaxError mend(Matcher match, String cause, String digits) {
    String meant = sign() + digits;
    return error(match, written(match) + " " + cause + ". Write " + meant + ".", meant);
  }

  private SyntaxError say(Matcher match, String predicate) {
    return error(match, written(match) + " " + predicate, null);
  }

  private String written(Matcher match) {
    return Names.quote(sign() + match.group());
  }

  private SyntaxError error(Matcher match, String message, @Nullable String meant) {
    Span span = Span.between(match.start() - sign().length(), match.end());
    return new SyntaxError(SyntaxError.SYNTAX, message, span, meant);
  }
}
