package org.laydown.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.laydown.cli.command.Laydown;
import org.laydown.cli.console.Cancellation;
import org.laydown.cli.console.Console;

/** What a command gave. */
public record Outcome(int status, String out, String err) {
  /** Runs a command in this process. */
  public static Outcome laydown(Object... arguments) {
    return laydown(InputStream.nullInputStream(), false, () -> false, arguments);
  }

  public static Outcome laydown(
      InputStream in, boolean terminal, Cancellation cancellation, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Laydown.run(new Console(in, out, err, terminal, cancellation), words(arguments));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs a process to its end. */
  public static Outcome of(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("laydown", ".out");
      Path err = Files.createTempFile("laydown", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        int status = process.onExit().orTimeout(3, TimeUnit.MINUTES).join().exitValue();
        return new Outcome(status, Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String[] words(Object... arguments) {
    return Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** A top-level field of the JSON, as written. */
  public String field(String name) {
    return json().get(name).getAsString();
  }
}
