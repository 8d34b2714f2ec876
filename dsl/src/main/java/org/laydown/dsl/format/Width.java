package org.laydown.dsl.format;

import java.lang.Character.UnicodeBlock;
import java.util.Set;

/** How many columns a text takes in a fixed-width font. */
final class Width {
  private static final int FIRST_WIDE = 0x1100;
  private static final int FIRST_HALF_WIDTH = 0xFF61;
  private static final int LAST_HALF_WIDTH = 0xFFDF;
  private static final int FIRST_HANGUL_VOWEL = 0x1160;

  private static final Set<UnicodeBlock> WIDE =
      Set.of(
          UnicodeBlock.HIRAGANA,
          UnicodeBlock.KATAKANA,
          UnicodeBlock.BOPOMOFO,
          UnicodeBlock.HANGUL_SYLLABLES,
          UnicodeBlock.HANGUL_COMPATIBILITY_JAMO,
          UnicodeBlock.CJK_SYMBOLS_AND_PUNCTUATION,
          UnicodeBlock.HALFWIDTH_AND_FULLWIDTH_FORMS,
          UnicodeBlock.EMOTICONS,
          UnicodeBlock.MISCELLANEOUS_SYMBOLS_AND_PICTOGRAPHS,
          UnicodeBlock.TRANSPORT_AND_MAP_SYMBOLS);

  private Width() {}

  static int of(String text) {
    int columns = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      columns += of(text.codePointAt(i));
    }
    return columns;
  }

  private static int of(int c) {
    switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK, Character.ENCLOSING_MARK, Character.FORMAT -> {
        return 0;
      }
      default -> {
        if (c < FIRST_WIDE || (c >= FIRST_HALF_WIDTH && c <= LAST_HALF_WIDTH)) {
          return 1;
        }
      }
    }
    UnicodeBlock block = UnicodeBlock.of(c);
    if (UnicodeBlock.HANGUL_JAMO.equals(block)) {
      return c < FIRST_HANGUL_VOWEL ? 2 : 0;
    }
    return Character.isIdeographic(c) || (block != null && WIDE.contains(block)) ? 2 : 1;
  }
}
