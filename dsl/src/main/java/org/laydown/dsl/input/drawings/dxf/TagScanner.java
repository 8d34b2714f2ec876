package org.laydown.dsl.input.drawings.dxf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.Excerpt;

/** Cuts a file into records: runs of tags that each begin with the group code 0. */
final class TagScanner {
  private static final int END = Integer.MIN_VALUE;
  private static final int COMMENT = 999;
  private static final int EMBEDDED_OBJECT = 101;
  private static final int EXTENDED_DATA = 1000;

  private final byte[] bytes;
  private final Path file;
  private final boolean returnFollowsFeed;
  private int[] index = new int[3 * 64];
  private int position;
  private int line;
  private int start;
  private int end;
  private int code;
  private int recordLine;
  private boolean begun;

  TagScanner(byte[] bytes, Path file) throws BadFileException {
    this.bytes = bytes;
    this.file = file;
    int first = 0;
    while (first < bytes.length && !isLineEnd(first)) {
      first++;
    }
    returnFollowsFeed = is(first, '\n') && is(first + 1, '\r');
    do {
      advance();
    } while (code == COMMENT);
    if (code != 0) {
      throw notDxf();
    }
    begun = true;
  }

  /** The next record, which holds until this is called again, or null at the file's end. */
  @Nullable Tags next() throws BadFileException {
    if (code == END) {
      return null;
    }
    recordLine = line;
    int length = 0;
    boolean own = true;
    do {
      own &= code != EMBEDDED_OBJECT;
      if (own && code != COMMENT && code < EXTENDED_DATA) {
        if (length == index.length) {
          index = Arrays.copyOf(index, 2 * length);
        }
        index[length++] = code;
        index[length++] = start;
        index[length++] = end;
      }
      // What follows the end may be anything, such as the end mark of DOS.
      if (length == 3 && is(start, 'E') && is(start + 1, 'O') && is(start + 2, 'F') && code == 0) {
        index[2] = start + 3;
        code = END;
      } else {
        advance();
      }
    } while (code != 0 && code != END);
    return new Tags(bytes, index, 0, length);
  }

  /** The line that names the last record's type. */
  int line() {
    return recordLine;
  }

  BadFileException notDxf() {
    return new BadFileException(
        file,
        "This is neither a DXF nor a GeoJSON file. Check its name, or export the drawing from"
            + " your CAD program as an ASCII DXF.");
  }

  private void advance() throws BadFileException {
    do {
      if (!nextLine()) {
        code = END;
        return;
      }
      while (start < end && isBlank(start)) {
        start++;
      }
    } while (start == end);
    while (isBlank(end - 1)) {
      end--;
    }
    code = 0;
    boolean negative = bytes[start] == '-' && end - start > 1;
    for (int i = negative ? start + 1 : start; i < end; i++) {
      if (bytes[i] < '0' || bytes[i] > '9' || code > EXTENDED_DATA) {
        throw begun ? noCode() : notDxf();
      }
      code = 10 * code + bytes[i] - '0';
    }
    code = negative ? -code : code;
    if (!nextLine()) {
      code = END;
    }
  }

  private BadFileException noCode() {
    String found = new String(bytes, start, Math.min(end - start, 200), UTF_8);
    return new BadFileException(
        file,
        line,
        1,
        "The drawing is damaged: a group code belongs on this line, but it holds "
            + Excerpt.quoted(found)
            + ". Export the drawing again from your CAD program.");
  }

  private boolean nextLine() {
    if (position >= bytes.length) {
      return false;
    }
    start = position;
    end = start;
    while (end < bytes.length && !isLineEnd(end)) {
      end++;
    }
    position = end + 1;
    if (is(end, '\n')) {
      position += returnFollowsFeed && is(position, '\r') ? 1 : 0;
    } else if (is(position, '\n')) {
      position++;
    } else if (is(position, '\r') && is(position + 1, '\n')) {
      // Windows line ends that were converted to Windows line ends once more.
      position += 2;
    }
    line++;
    return true;
  }

  private boolean is(int at, char expected) {
    return at < bytes.length && bytes[at] == expected;
  }

  private boolean isLineEnd(int at) {
    return bytes[at] == '\n' || bytes[at] == '\r';
  }

  private boolean isBlank(int at) {
    return bytes[at] == ' ' || bytes[at] == '\t' || bytes[at] == 0x1A;
  }
}
