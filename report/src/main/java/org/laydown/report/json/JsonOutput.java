package org.laydown.report.json;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.laydown.report.notation.Numbers;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Improvement;
import org.laydown.solver.api.Source;

/** Gson's streaming writer, with numbers and names written as every report writes them. */
public final class JsonOutput {
  /** Goes up only when a field is removed or changes its meaning. */
  private static final int FORMAT_VERSION = 1;

  private final Writer text;
  private final JsonWriter json;

  /** Opens the outermost object and writes the format's version. */
  public JsonOutput(OutputStream out) throws IOException {
    text = new Escaping(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    json = new JsonWriter(text);
    json.setIndent("  ");
    json.beginObject();
    number("formatVersion", FORMAT_VERSION);
  }

  /** The writer, for opening and closing objects and arrays. */
  public JsonWriter json() {
    return json;
  }

  public void text(String name, @Nullable String value) throws IOException {
    json.name(name).value(value);
  }

  /** A whole number has no ".0", and one that is not finite is null. */
  public void number(String name, double value) throws IOException {
    json.name(name).jsonValue(Double.isFinite(value) ? Numbers.exact(value) : null);
  }

  public void number(String name, OptionalDouble value) throws IOException {
    number(name, value.orElse(Double.NaN));
  }

  /** A duration, to the microsecond. */
  public void seconds(String name, double value) throws IOException {
    number(name, Math.rint(value * 1e6) / 1e6);
  }

  /** The line where something was written, or null. */
  public void line(Source source) throws IOException {
    number("line", source.known() ? source.line() : Double.NaN);
  }

  /** A convergence curve. */
  public void convergence(List<Improvement> curve) throws IOException {
    json.name("convergence").beginArray();
    for (Improvement point : curve) {
      json.beginObject();
      seconds("seconds", point.seconds());
      number("cost", point.cost());
      number("hard", point.hard());
      json.endObject();
    }
    json.endArray();
  }

  /** Closes the outermost object and flushes. The stream stays open. */
  public void finish() throws IOException {
    json.endObject();
    text.write('\n');
    text.flush();
  }

  /** Escapes what JSON allows in a string but a terminal would obey. */
  private static final class Escaping extends FilterWriter {
    Escaping(Writer out) {
      super(out);
    }

    @Override
    public void write(String string, int offset, int length) throws IOException {
      int start = offset;
      for (int i = offset; i < offset + length; i++) {
        char c = string.charAt(i);
        if (c > '~' && !Character.isSurrogate(c) && PlainText.isUnsafe(c)) {
          out.write(string, start, i - start);
          out.write("\\u" + Integer.toHexString(0x10000 | c).substring(1));
          start = i + 1;
        }
      }
      out.write(string, start, offset + length - start);
    }
  }
}
