package org.laydown.report.dxf;

import java.nio.charset.StandardCharsets;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Point;

/** Collects the tags of a DXF file: a group code on one line, and its value on the next. */
final class DxfTags {
  private final StringBuilder out = new StringBuilder();

  void section(String name, Runnable content) {
    put(0, "SECTION").put(2, name);
    content.run();
    put(0, "ENDSEC");
  }

  void table(String name, int entries) {
    put(0, "TABLE").put(2, name).put(70, entries);
  }

  DxfTags entry(String table, String name) {
    return put(0, table).put(2, name).put(70, 0);
  }

  DxfTags point(int code, Point point) {
    return put(code, point.x()).put(code + 10, point.y()).put(code + 20, 0);
  }

  DxfTags put(int code, double value) {
    return put(code, Numbers.rounded(value, 9));
  }

  DxfTags put(int code, String value) {
    out.append(code < 10 ? "  " : " ").append(code).append("\r\n").append(value).append("\r\n");
    return this;
  }

  /** Ends the file and returns its bytes. */
  byte[] finish() {
    return put(0, "EOF").out.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
