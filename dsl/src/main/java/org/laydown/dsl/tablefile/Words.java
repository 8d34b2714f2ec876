package org.laydown.dsl.tablefile;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** How text in a table is compared, and the headings that mean something. */
final class Words {
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\u0307]");
  private static final Pattern BLANKS = Pattern.compile("[\\h\\v]+");
  private static final Pattern WHOLE = Pattern.compile("0*(\\d{1,18})(?:[.,]0{1,2})?");
  private static final Pattern NOT_LETTERS = Pattern.compile("[^\\p{L}]+");

  private static final Set<String> TOTAL =
      words(
          "total totals sum sums subtotal all summe gesamt gesamtergebnis insgesamt totale totaal"
              + " somme suma soma summa razem celkem toplam итого всего сумма 合计 总计 合計 総計 합계 Σ ∑");
  private static final Set<String> BESIDE_TOTAL =
      words("grand row column in out from to of général general");
  private static final Set<String> FROM =
      words(
          "from source src origin start von quelle de desde origen origine da van från от откуда 从 起点");
  private static final Set<String> TO =
      words(
          "to target destination dest dst end nach ziel à vers hasta destino para naar till до куда 到 终点");
  private static final Set<String> VALUE = words("value wert valeur valor valore значение 值");

  private Words() {}

  /** The text without what differs between savings: case, blanks, composed accents, 1.0 for 1. */
  static String folded(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('’', '\'');
    // By way of capitals, so that ß matches SS and the Turkish ı matches I.
    plain = plain.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    plain = BLANKS.matcher(INVISIBLE.matcher(plain).replaceAll("")).replaceAll(" ").strip();
    var whole = WHOLE.matcher(plain);
    return whole.matches() ? whole.group(1) : plain;
  }

  /** The text without blanks of any kind at its ends. */
  static String trimmed(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && invisible(text.charAt(start))) {
      start++;
    }
    while (end > start && invisible(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** "Total" or "Grand total:", but not "Total station". */
  static boolean total(Entry entry) {
    String text = folded(entry.text());
    var words = NOT_LETTERS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    return TOTAL.contains(text)
        || (words.stream().anyMatch(TOTAL::contains)
            && words.stream().allMatch(w -> TOTAL.contains(w) || BESIDE_TOTAL.contains(w)));
  }

  static boolean from(Entry entry) {
    return FROM.contains(first(entry));
  }

  static boolean to(Entry entry) {
    return TO.contains(first(entry));
  }

  static boolean value(Entry entry) {
    return VALUE.contains(first(entry));
  }

  /** The first word, so that "From facility" counts as "from". */
  static String first(Entry entry) {
    return NOT_LETTERS.splitAsStream(folded(entry.text())).findFirst().orElse("");
  }

  private static boolean invisible(char c) {
    return c <= ' '
        || (c >= 0x80 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  private static Set<String> words(String list) {
    return Set.of(BLANKS.split(folded(list)));
  }
}
