package org.laydown.dsl.editor.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;

/** A client that writes and reads the protocol's JSON itself. Its texts may use single quotes. */
final class Wire implements AutoCloseable {
  private final Pipe toServer = Pipe.open();
  private final Pipe toClient = Pipe.open();
  private final InputStream in = Channels.newInputStream(toClient.source());
  private final List<JsonObject> unread = new ArrayList<>();
  private int requests;

  final FutureTask<Integer> status =
      new FutureTask<>(
          () ->
              Server.serve(
                  Channels.newInputStream(toServer.source()),
                  Channels.newOutputStream(toClient.sink())));

  Wire() throws IOException {
    new Thread(status).start();
  }

  static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  /** The part of a message at a path such as {@code result.0.name}, or null. */
  static JsonElement at(JsonElement whole, String path) {
    JsonElement part = whole;
    for (String step : path.split("\\.")) {
      part =
          part.isJsonArray()
              ? part.getAsJsonArray().get(Integer.parseInt(step))
              : part.getAsJsonObject().get(step);
    }
    return part;
  }

  /** Sends a request, and gives its number. */
  int send(String method, String params) throws IOException {
    write("{jsonrpc:'2.0', id:" + ++requests + ", method:'" + method + "', params:" + params + "}");
    return requests;
  }

  /** Sends a request, and waits for the response. */
  JsonObject ask(String method, String params) throws IOException {
    JsonPrimitive id = new JsonPrimitive(send(method, params));
    return next(message -> !message.has("method") && id.equals(message.get("id")));
  }

  void tell(String method, String params) throws IOException {
    write("{jsonrpc:'2.0', method:'" + method + "', params:" + params + "}");
  }

  /** The parameters of the server's next message of this method. */
  JsonElement heard(String method) throws IOException {
    return next(message -> new JsonPrimitive(method).equals(message.get("method"))).get("params");
  }

  private void write(String message) throws IOException {
    String body = json(message).toString();
    String framed = "Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body;
    toServer.sink().write(ByteBuffer.wrap(framed.getBytes(UTF_8)));
  }

  private JsonObject next(Predicate<JsonObject> wanted) throws IOException {
    for (int i = 0; ; i++) {
      if (i == unread.size()) {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
          header.append((char) in.read());
        }
        int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
        unread.add(json(new String(in.readNBytes(length), UTF_8)).getAsJsonObject());
      }
      if (wanted.test(unread.get(i))) {
        return unread.remove(i);
      }
    }
  }

  @Override
  public void close() throws IOException {
    toServer.sink().close();
  }
}
