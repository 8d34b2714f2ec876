package org.laydown.dsl.input.drawings.dxf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.TextFile;

/**
 * Decodes the names and texts of one file. DXF is UTF-8 from AutoCAD 2007 on, and in the header's
 * code page before that. Many programs write UTF-8 whatever they declare, and it is recognised.
 */
final class Encoding {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\[Uu]\\+(\\p{XDigit}{4})|\\\\[Mm]\\+([1-5])(\\p{XDigit}{4})");

  /** The code pages of the \M+ escapes, by their digit. */
  private static final List<String> ASIAN_PAGES =
      List.of("windows-31j", "x-windows-950", "x-windows-949", "x-Johab", "GBK");

  private static final String FIRST_IN_UTF_8 = "AC1021";
  private static final int SAMPLE = 1 << 16;

  private final byte[] bytes;
  private final Path file;
  private boolean unicode;
  private @Nullable Charset declared;
  private @Nullable TextFile guess;

  Encoding(byte[] bytes, Path file, boolean unicode) {
    this.bytes = bytes;
    this.file = file;
    this.unicode = unicode;
  }

  void declareVersion(String version) {
    unicode |= version.matches("AC\\d{4}") && version.compareTo(FIRST_IN_UTF_8) >= 0;
  }

  void declareCodePage(String name) {
    String page = name.toUpperCase(Locale.ROOT);
    String number = page.replaceFirst("^(ANSI_?|DOS)", "");
    String charset =
        switch (number) {
          case "932" -> "windows-31j";
          case "936", "GB2312" -> "GBK";
          case "874", "949", "950" -> "x-windows-" + number;
          case "1361", "JOHAB" -> "x-Johab";
          case "KSC5601" -> "x-windows-949";
          case "MACINTOSH", "MAC-ROMAN" -> "x-MacRoman";
          default -> number.matches("\\d+") ? "cp" + number : page.replace("ISO8859", "ISO-8859");
        };
    declared =
        charset.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(charset)
            ? Charset.forName(charset)
            : null;
  }

  /** What to tell the user, if the code page had to be guessed. */
  Optional<String> warning() {
    return guess == null ? Optional.empty() : guess.warning();
  }

  String decode(byte[] value) throws BadFileException {
    String text = new String(value, UTF_8);
    if (text.indexOf('\uFFFD') >= 0 || (text.length() < value.length && isUtf8ByChance(text))) {
      text = new String(value, declared != null ? declared : guessed());
    }
    return text.indexOf('\\') < 0 ? text : ESCAPE.matcher(text).replaceAll(Encoding::unescaped);
  }

  /** Some Asian characters have the same two bytes as a letter in UTF-8, where they take three. */
  private boolean isUtf8ByChance(String text) {
    return !unicode
        && declared != null
        && ASIAN_PAGES.contains(declared.name())
        && text.chars().allMatch(c -> c < 0x800);
  }

  private static String unescaped(MatchResult escape) {
    if (escape.group(1) != null) {
      return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
    }
    String page = ASIAN_PAGES.get(escape.group(2).charAt(0) - '1');
    return Matcher.quoteReplacement(
        Charset.isSupported(page)
            ? new String(HexFormat.of().parseHex(escape.group(3)), Charset.forName(page))
            : escape.group());
  }

  /** Guesses from the lines that are not plain ASCII, which the numbers would drown. */
  private Charset guessed() throws BadFileException {
    if (guess == null) {
      ByteArrayOutputStream sample = new ByteArrayOutputStream();
      int start = 0;
      boolean foreign = false;
      for (int i = 0; i < bytes.length && sample.size() < SAMPLE; i++) {
        foreign |= bytes[i] < 0;
        if (bytes[i] == '\n' || bytes[i] == '\r' || bytes[i] == 0) {
          if (foreign) {
            sample.write('\n');
            sample.write(bytes, start, Math.min(i - start, SAMPLE));
          }
          start = i + 1;
          foreign = false;
        }
      }
      guess = TextFile.decode(sample.toByteArray(), file);
    }
    return guess.guessed() ? guess.charset() : ISO_8859_1;
  }
}
