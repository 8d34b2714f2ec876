package org.laydown.cli.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Damages files. Half of its changes keep the syntax, so that they reach the later stages. */
public record Mutator(Random random) {
  private static final Pattern WORD = Pattern.compile("[A-Za-z]\\w*");
  private static final Pattern NUMBER = Pattern.compile("\\d+(?:\\.\\d+)?");
  private static final Pattern LINE = Pattern.compile(".+\\R?");
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-1",
          "1",
          "2",
          "7",
          "0.5",
          "1e-9",
          "1e-320",
          "1e15",
          "-1e15",
          "1e400",
          "2147483648",
          "99999999999999999999",
          "1,234",
          "1/2/3",
          "1±9",
          "-",
          "1..9");
  private static final List<String> MARKS =
      List.of(
          "\"", "(", ")", "[", "]", "{", "}", ",", ";", "\t", "\n", "\r", " ", "/*", "->", "<", "&",
          "\\", "%s", "$1", "\0", "\uFEFF", "\u00a0", "仓", "🏗", " / 0", " * 1e15");

  public byte[] mutated(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    do {
      text = changed(text);
    } while (random.nextInt(3) == 0);
    return text.getBytes(ISO_8859_1);
  }

  /**
   * Mostly damages a part inside, since damage to the packed bytes gets no further than a checksum.
   */
  public byte[] mutatedArchive(Path file) throws IOException {
    if (random.nextInt(5) == 0) {
      return mutated(Files.readAllBytes(file));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(file.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      List<? extends ZipEntry> entries = in.stream().toList();
      String victim = random.nextBoolean() ? "sheet1.xml" : any(entries).getName();
      for (ZipEntry entry : entries) {
        byte[] part = in.getInputStream(entry).readAllBytes();
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(entry.getName().endsWith(victim) ? mutated(part) : part);
      }
    }
    return bytes.toByteArray();
  }

  private String changed(String text) {
    int at = random.nextInt(text.length() + 1);
    String before = text.substring(0, at);
    String after = text.substring(Math.min(text.length(), at + random.nextInt(3)));
    return switch (random.nextInt(12)) {
      case 0 -> before;
      case 1 -> before + (char) random.nextInt(256) + after;
      case 2, 3 -> before + raw(any(MARKS)) + after;
      case 4 -> before + raw(any(MARKS)).repeat(random.nextInt(3000)) + after;
      case 5, 6, 7 -> replaced(text, NUMBER, raw(any(NUMBERS)));
      case 8, 9 -> replaced(text, WORD, sample(text, WORD));
      case 10 -> replaced(text, LINE, "");
      default -> replaced(text, LINE, sample(text, LINE));
    };
  }

  private String replaced(String text, Pattern what, String replacement) {
    List<MatchResult> found = what.matcher(text).results().toList();
    if (found.isEmpty()) {
      return text + replacement;
    }
    MatchResult victim = any(found);
    return text.substring(0, victim.start()) + replacement + text.substring(victim.end());
  }

  private String sample(String text, Pattern what) {
    List<MatchResult> found = what.matcher(text).results().toList();
    return found.isEmpty() ? "" : any(found).group();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Text as the bytes of its UTF-8, one character for each. */
  private static String raw(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }
}
