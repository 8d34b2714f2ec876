package org.laydown.cli.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.Durations;
import org.laydown.dsl.syntax.Spelling;
import org.laydown.solver.api.Estimate;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** How arguments become values, with errors in the users' words. */
final class Arguments {
  /** The choices of {@code --format} for a result. */
  enum ResultFormat {
    TEXT,
    JSON
  }

  /** The choices of {@code --format} for a comparison. */
  enum ComparisonFormat {
    TEXT,
    CSV,
    JSON
  }

  /** The value of {@code --set}. */
  record Assignment(String name, double value) {}

  private Arguments() {}

  static CommandLine parser(Action action) {
    return new CommandLine(action)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(26)
        .registerConverter(Path.class, Arguments::path)
        .registerConverter(Duration.class, Arguments::duration)
        .registerConverter(Long.class, text -> whole(text, Long.MAX_VALUE))
        .registerConverter(Integer.class, text -> (int) whole(text, Integer.MAX_VALUE))
        .registerConverter(Double.class, Arguments::number)
        .registerConverter(Assignment.class, Arguments::assignment)
        .registerConverter(Estimate.class, Arguments::estimate)
        .registerConverter(ResultFormat.class, text -> choice(text, ResultFormat.values()))
        .registerConverter(ComparisonFormat.class, text -> choice(text, ComparisonFormat.values()));
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          "\"" + text + "\" is no file name here. Rename the file, or use a UTF-8 locale");
    }
  }

  private static Duration duration(String text) {
    try {
      return Durations.parse(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static long whole(String text, long most) {
    try {
      long number = Long.parseLong(text);
      if (number >= -most - 1 && number <= most) {
        return number;
      }
    } catch (NumberFormatException e) {
      if (!text.matches("[-+]?\\d+")) {
        throw new TypeConversionException(
            "\"" + text + "\" is not a whole number. Write one like 20.");
      }
    }
    throw new TypeConversionException(text + " is too large. Give a smaller number.");
  }

  private static double number(String text) {
    Cell cell = Cell.parse(text);
    if (cell instanceof Cell.Value value && !value.uncertain()) {
      return value.mid();
    }
    throw new TypeConversionException(
        cell instanceof Cell.Invalid invalid && invalid.tooLarge()
            ? invalid.message()
            : "\"" + text + "\" is not a number. Write one like 1200 or 0.5.");
  }

  private static Assignment assignment(String text) {
    int equals = text.indexOf('=');
    if (equals < 1) {
      throw new TypeConversionException("\"" + text + "\" sets nothing. Write it like ants=20.");
    }
    return new Assignment(text.substring(0, equals).strip(), number(text.substring(equals + 1)));
  }

  private static Estimate estimate(String text) {
    if (text.equalsIgnoreCase("all")) {
      throw new TypeConversionException(
          "Choose low, mid or high. To solve at all three, write \"laydown estimates FILE\".");
    }
    return choice(text, Estimate.values());
  }

  private static <E extends Enum<E>> E choice(String text, E[] choices) {
    List<String> names = new ArrayList<>();
    for (E choice : choices) {
      if (choice.name().equalsIgnoreCase(text)) {
        return choice;
      }
      names.add(choice.name().toLowerCase(Locale.ROOT));
    }
    throw new TypeConversionException(
        "\"" + text + "\" is not a choice. Choose " + Spelling.oneOf(names) + ".");
  }
}
