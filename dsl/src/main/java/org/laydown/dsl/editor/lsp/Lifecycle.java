package org.laydown.dsl.editor.lsp;

import java.util.Objects;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * Holds a client to the protocol's order. Before {@code initialize} and after {@code shutdown},
 * requests get an error, and notifications other than {@code exit} are dropped.
 */
final class Lifecycle {
  private boolean initialized;
  private volatile boolean shutDown;
  private @Nullable MessageConsumer toClient;

  /** LSP4J passes both directions through here: the stream to the client, and the server. */
  MessageConsumer wrap(MessageConsumer consumer) {
    if (consumer instanceof StreamMessageConsumer) {
      toClient = consumer;
      return consumer;
    }
    return message -> {
      if (admits(message)) {
        consumer.consume(message);
      }
    };
  }

  boolean isShutDown() {
    return shutDown;
  }

  private boolean admits(Message message) {
    if (message instanceof NotificationMessage notification) {
      return (initialized && !shutDown) || "exit".equals(notification.getMethod());
    }
    return !(message instanceof RequestMessage request) || admitsRequest(request);
  }

  private boolean admitsRequest(RequestMessage request) {
    boolean initialize = "initialize".equals(request.getMethod());
    if (shutDown) {
      return refuse(request, ResponseErrorCode.InvalidRequest, "The server has been shut down.");
    } else if (initialized && initialize) {
      return refuse(request, ResponseErrorCode.InvalidRequest, "Send \"initialize\" only once.");
    } else if (!initialized && !initialize) {
      return refuse(request, ResponseErrorCode.ServerNotInitialized, "Send \"initialize\" first.");
    }
    initialized = true;
    shutDown = "shutdown".equals(request.getMethod());
    return true;
  }

  private boolean refuse(RequestMessage request, ResponseErrorCode code, String why) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(request.getRawId());
    response.setError(new ResponseError(code, why, null));
    Objects.requireNonNull(toClient).consume(response);
    return false;
  }
}
