package org.laydown.dsl.input.drawings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Arrays;
import org.laydown.dsl.input.drawings.dxf.DxfReader;
import org.laydown.dsl.input.drawings.geojson.GeoJsonReader;
import org.laydown.dsl.input.drawings.shapes.DrawingContent;
import org.laydown.dsl.input.drawings.shapes.TooIntricateException;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.TextFile;

/** Tells a drawing's format by its first bytes, whatever the file is called, and reads it. */
final class DrawingFile {
  private static final int HEAD = 4096;
  private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";

  private DrawingFile() {}

  static DrawingContent read(byte[] bytes, Path file) throws BadFileException {
    try {
      return read(bytes, false, file);
    } catch (TooIntricateException e) {
      throw new BadFileException(
          file,
          "The drawing is too large: "
              + e.getMessage()
              + ". Export only the part and the layers that the site needs.");
    }
  }

  private static DrawingContent read(byte[] bytes, boolean unicode, Path file)
      throws BadFileException {
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1);
    refuseOtherFormats(head, file);
    if (head.startsWith(UTF_8_MARK)) {
      int start = 0;
      while (head.startsWith(UTF_8_MARK, start)) {
        start += UTF_8_MARK.length();
      }
      byte[] rest = Arrays.copyOfRange(bytes, start, bytes.length);
      return unicode ? DxfReader.read(rest, true, file) : read(rest, true, file);
    }
    if (!unicode && head.indexOf('\0') >= 0) {
      // Digits in UTF-16 have zero bytes. Any other file with those is refused here.
      return read(TextFile.decode(bytes, file).text().getBytes(UTF_8), true, file);
    }
    String start = head.stripLeading();
    return start.startsWith("{") || start.startsWith("[")
        ? GeoJsonReader.read(TextFile.decode(bytes, file), file)
        : DxfReader.read(bytes, unicode, file);
  }

  private static void refuseOtherFormats(String head, Path file) throws BadFileException {
    String reason;
    if (head.startsWith("AutoCAD Binary DXF")) {
      reason =
          "This is a binary DXF file, and Laydown reads only the text form. In your CAD program,"
              + " save it as DXF again and choose ASCII.";
    } else if (head.startsWith("AC10") || head.startsWith("AC1.") || head.startsWith("AC2.")) {
      reason =
          "This is a DWG file, which Laydown cannot read. In your CAD program, choose Save As and"
              + " the type DXF (ASCII).";
    } else if (head.startsWith("%PDF")) {
      reason = "This is a PDF file, which has no survey coordinates. Ask for the drawing as DXF.";
    } else if (head.startsWith("PK\3\4")) {
      reason = "This is a zip archive. Unpack it, and name the DXF or GeoJSON file in it.";
    } else if (head.startsWith("\0\0'\n")) {
      reason = "This is a shapefile, which Laydown cannot read. Export it as GeoJSON.";
    } else if (head.length() < HEAD && head.isBlank()) {
      reason = "The file is empty. Export the drawing again.";
    } else {
      return;
    }
    throw new BadFileException(file, reason);
  }
}
