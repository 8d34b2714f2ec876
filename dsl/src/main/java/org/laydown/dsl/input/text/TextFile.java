package org.laydown.dsl.input.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file's text and how it was stored. This is the one place where bytes become text.
 *
 * @param text without a byte-order mark, but otherwise as written, line ends included
 * @param marked whether the file began with a byte-order mark
 * @param guessed whether the file is not Unicode, so that its code page had to be guessed
 */
public record TextFile(String text, Charset charset, boolean marked, boolean guessed) {
  private static final char MARK = '\uFEFF';
  private static final int SAMPLE = 4096;

  /** Reads a file of at most {@link FileBytes#MOST_MEGABYTES}. */
  public static TextFile read(Path file) throws BadFileException {
    return decode(FileBytes.read(file), file);
  }

  /** Decodes bytes; the file only names them in errors. */
  public static TextFile decode(byte[] bytes, Path file) throws BadFileException {
    TextFile decoded = unicode(bytes, file);
    if (decoded == null) {
      Charset page = CodePages.likeliest(bytes);
      decoded = new TextFile(new String(bytes, page), page, false, true);
    }
    if (decoded.text.indexOf('\0') >= 0) {
      throw new BadFileException(
          file, "This is not a text file. Check its name, or save it as plain text (UTF-8).");
    }
    return decoded;
  }

  /** The bytes of another text, stored the way this one was. */
  public byte[] encode(String replacement) {
    return (marked ? MARK + replacement : replacement).getBytes(charset);
  }

  /** This reading and, if it is a guess, those in the other code pages that the bytes allow. */
  public List<TextFile> readings() {
    List<TextFile> readings = new ArrayList<>(List.of(this));
    if (guessed) {
      byte[] bytes = encode(text);
      for (Charset page : CodePages.possible(bytes)) {
        if (!page.equals(charset)) {
          readings.add(new TextFile(new String(bytes, page), page, false, true));
        }
      }
    }
    return readings;
  }

  /** The offset of the first character that rests on the guess, or the text's length. */
  public int guessOffset() {
    int offset = guessed ? 0 : text.length();
    while (offset < text.length() && text.charAt(offset) < 0x80) {
      offset++;
    }
    return offset;
  }

  /** What to tell the user, if the code page was guessed. */
  public Optional<String> warning() {
    int start = guessOffset();
    if (start == text.length()) {
      return Optional.empty();
    }
    int end = start + 1;
    while (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
      end++;
    }
    return Optional.of(
        "The file is not UTF-8, so it was read as "
            + charset.name()
            + ", which gives "
            + Excerpt.quoted(text.substring(start, end))
            + ". If that is wrong, save the file as UTF-8.");
  }

  private static @Nullable TextFile unicode(byte[] bytes, Path file) throws BadFileException {
    Charset declared = declared(bytes);
    if (declared != null) {
      String text = strictly(bytes, declared, file);
      int start = 0;
      while (start < text.length() && text.charAt(start) == MARK) {
        start++;
      }
      return new TextFile(text.substring(start), declared, true, false);
    }
    Charset wide = unmarkedUtf16(bytes);
    if (wide != null) {
      return new TextFile(strictly(bytes, wide, file), wide, false, false);
    }
    String text = new String(bytes, UTF_8);
    return text.indexOf('\uFFFD') < 0 || CodePages.fits(bytes, UTF_8)
        ? new TextFile(text, UTF_8, false, false)
        : null;
  }

  private static @Nullable Charset declared(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) ? UTF_16BE : null;
  }

  /** Digits, blanks and line ends have a zero byte in UTF-16, always on the same side. */
  private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
    int[] zeros = new int[2];
    int length = Math.min(bytes.length, SAMPLE);
    for (int i = 0; i < length; i++) {
      if (bytes[i] == 0) {
        zeros[i % 2]++;
      }
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most * 16 <= length || most < 4 * Math.min(zeros[0], zeros[1])) {
      return null;
    }
    return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
  }

  private static String strictly(byte[] bytes, Charset charset, Path file) throws BadFileException {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean damaged = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    text.flip();
    if (damaged) {
      throw BadFileException.at(
          file,
          text,
          text.length(),
          "The file begins as "
              + charset.name()
              + " but is damaged here. Open it in an editor and save it as UTF-8.");
    }
    return text.toString();
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != start[i]) {
        return false;
      }
    }
    return true;
  }
}
