package org.laydown.dsl.input.drawings.dxf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A run of group codes with their values, such as one entity. A value that should be a number and
 * is not reads as NaN, which marks whatever is made from it as damaged.
 */
final class Tags {
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18
  };

  private final byte[] bytes;
  private final int[] index;
  private final int from;
  private final int to;

  /** The index has three numbers for each tag: its code, and its value's start and end. */
  Tags(byte[] bytes, int[] index, int from, int to) {
    this.bytes = bytes;
    this.index = index;
    this.from = from;
    this.to = to;
  }

  /** The value of the first tag, which for an entity is its type. */
  String type() {
    return ascii(from).toUpperCase(Locale.ROOT);
  }

  boolean has(int code) {
    return find(code) < to;
  }

  double number(int code, double otherwise) {
    int at = find(code);
    return at < to ? numberAt(at) : otherwise;
  }

  int integer(int code) {
    return (int) number(code, 0);
  }

  boolean flag(int code, int bit) {
    return (integer(code) & bit) != 0;
  }

  /** A point that must be there. Its height may be left out. */
  double[] point(int code) {
    return new double[] {
      number(code, Double.NaN), number(code + 10, Double.NaN), number(code + 20, 0)
    };
  }

  /** A point or a direction whose parts are 0 if left out. */
  double[] vector(int code) {
    return new double[] {number(code, 0), number(code + 10, 0), number(code + 20, 0)};
  }

  double[] numbers(int code) {
    double[] numbers = new double[count(code)];
    int count = 0;
    for (int at = from; at < to; at += 3) {
      if (index[at] == code) {
        numbers[count++] = numberAt(at);
      }
    }
    return numbers;
  }

  /** All points with this code, as x, y and z for each. */
  double[] points(int code) {
    double[] xyz = new double[3 * count(code)];
    int point = -3;
    for (int at = from; at < to; at += 3) {
      if (index[at] == code) {
        point += 3;
        xyz[point] = numberAt(at);
        xyz[point + 1] = Double.NaN;
      } else if (point >= 0 && (index[at] == code + 10 || index[at] == code + 20)) {
        xyz[point + (index[at] - code) / 10] = numberAt(at);
      }
    }
    return xyz;
  }

  /** For each tag with the leading code, the number that follows it under the other code. */
  double[] following(int leader, int code, double otherwise) {
    double[] numbers = new double[count(leader)];
    Arrays.fill(numbers, otherwise);
    int last = -1;
    for (int at = from; at < to; at += 3) {
      if (index[at] == leader) {
        last++;
      } else if (last >= 0 && index[at] == code) {
        numbers[last] = numberAt(at);
      }
    }
    return numbers;
  }

  /** The first value with this code, as a keyword. Empty if there is none. */
  String word(int code) {
    int at = find(code);
    return at < to ? ascii(at) : "";
  }

  /** The first value with this code, not yet decoded. */
  byte[] bytes(int code) {
    int at = find(code);
    return at < to ? Arrays.copyOfRange(bytes, index[at + 1], index[at + 2]) : new byte[0];
  }

  /** A long text. Its pieces are joined before decoding, since a cut may split a character. */
  byte[] longText() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int at = from; at < to; at += 3) {
      if (index[at] == 3) {
        text.write(bytes, index[at + 1], index[at + 2] - index[at + 1]);
      }
    }
    text.writeBytes(bytes(1));
    return text.toByteArray();
  }

  /** The tags before the first with this code. */
  Tags before(int code) {
    return new Tags(bytes, index, from, find(code));
  }

  /** The runs that each begin with this code. */
  List<Tags> split(int code) {
    List<Tags> runs = new ArrayList<>();
    int start = find(code);
    for (int at = start + 3; at <= to; at += 3) {
      if (at == to || index[at] == code) {
        runs.add(new Tags(bytes, index, start, at));
        start = at;
      }
    }
    return runs;
  }

  private int find(int code) {
    int at = from;
    while (at < to && index[at] != code) {
      at += 3;
    }
    return at;
  }

  private int count(int code) {
    int count = 0;
    for (int at = from; at < to; at += 3) {
      count += index[at] == code ? 1 : 0;
    }
    return count;
  }

  private String ascii(int at) {
    return new String(bytes, index[at + 1], index[at + 2] - index[at + 1], ISO_8859_1).trim();
  }

  /** Digits that a double holds exactly, over an exact power of ten, are rounded correctly. */
  private double numberAt(int at) {
    int start = index[at + 1];
    int end = index[at + 2];
    while (start < end && bytes[start] == ' ') {
      start++;
    }
    boolean negative = start < end && bytes[start] == '-';
    long digits = 0;
    int count = 0;
    int point = -1;
    for (int i = negative ? start + 1 : start; i < end; i++) {
      if (bytes[i] >= '0' && bytes[i] <= '9' && count < 18) {
        digits = 10 * digits + bytes[i] - '0';
        count++;
      } else if (bytes[i] == '.' && point < 0) {
        point = count;
      } else {
        return parse(ascii(at));
      }
    }
    if (count == 0 || digits > 1L << 53) {
      return parse(ascii(at));
    }
    return (double) (negative ? -digits : digits) / POWERS_OF_TEN[point < 0 ? 0 : count - point];
  }

  /** Some programs write a decimal comma. None groups digits. */
  private static double parse(String text) {
    if (text.isEmpty() || Character.isLetter(text.charAt(text.length() - 1))) {
      return Double.NaN;
    }
    try {
      double number = Double.parseDouble(text.replace(',', '.'));
      return Double.isFinite(number) ? number : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
