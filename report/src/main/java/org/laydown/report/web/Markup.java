package org.laydown.report.web;

import org.laydown.report.notation.PlainText;

/** Builds HTML or SVG. All text and attribute values are escaped, so none can become markup. */
final class Markup {
  private final StringBuilder out = new StringBuilder();

  /** Opens an element; the attributes are names and values in turn. */
  Markup open(String tag, String... attributes) {
    return start(tag, attributes).raw(">");
  }

  Markup close(String tag) {
    return raw("</" + tag + ">");
  }

  /** An element without content. */
  Markup empty(String tag, String... attributes) {
    return start(tag, attributes).raw("/>");
  }

  /** An element that holds a text. */
  Markup element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  Markup text(String text) {
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(c != '\n' && PlainText.isUnsafe(c) ? ' ' : c);
              }
            });
    return this;
  }

  /** Appends our own markup as it is. */
  Markup raw(String markup) {
    out.append(markup);
    return this;
  }

  Markup line() {
    return raw("\n");
  }

  private Markup start(String tag, String... attributes) {
    raw("<" + tag);
    for (int i = 0; i < attributes.length; i += 2) {
      raw(" " + attributes[i] + "=\"").text(attributes[i + 1]).raw("\"");
    }
    return this;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
