package org.laydown.dsl.input.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the code page of bytes that are not Unicode, the same way on every machine. */
final class CodePages {
  private static final List<String> PAGES =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "GBK",
          "windows-31j",
          "x-windows-949",
          "x-windows-950",
          "windows-1253",
          "windows-1254",
          "windows-1255",
          "windows-1256",
          "windows-1257",
          "windows-1258",
          "x-windows-874",
          "x-MacRoman",
          "IBM850");

  private CodePages() {}

  static Charset likeliest(byte[] bytes) {
    if (mostlyWholeWords(bytes)) {
      UniversalDetector detector = new UniversalDetector();
      detector.handleData(bytes, 0, Math.min(bytes.length, 1 << 20));
      detector.dataEnd();
      String name = detector.getDetectedCharset();
      // The detector knows the Macintosh's Cyrillic, which differs little from the usual one.
      name = "MACCYRILLIC".equals(name) ? "windows-1251" : name;
      if (name != null && Charset.isSupported(name) && fits(bytes, Charset.forName(name))) {
        return Charset.forName(name);
      }
    }
    for (String name : PAGES) {
      if (Charset.isSupported(name) && fits(bytes, Charset.forName(name))) {
        return Charset.forName(name);
      }
    }
    return StandardCharsets.ISO_8859_1;
  }

  static List<Charset> possible(byte[] bytes) {
    List<Charset> pages = new ArrayList<>();
    for (String name : PAGES) {
      if (Charset.isSupported(name) && fits(bytes, Charset.forName(name))) {
        pages.add(Charset.forName(name));
      }
    }
    return pages;
  }

  /** Whether the bytes survive being decoded and encoded again. */
  static boolean fits(byte[] bytes, Charset charset) {
    return charset.canEncode()
        && Arrays.equals(bytes, new String(bytes, charset).getBytes(charset));
  }

  /**
   * Latin scripts have a few accents among plain letters, too few for the detector's statistics.
   * Other scripts have words that begin with a high byte and are full of them.
   */
  private static boolean mostlyWholeWords(byte[] bytes) {
    int high = 0;
    int foreign = 0;
    int start = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] < 0) {
        high++;
        boolean run =
            start + 1 < bytes.length && bytes[start] < 0 && bytes[start + 1] != bytes[start];
        foreign += run && i > start && bytes[i - 1] < 0 ? 1 : 0;
      } else if (bytes[i] < '@') {
        start = i + 1;
      }
    }
    return 3 * foreign >= high;
  }
}
