package org.laydown.dsl.input.drawings.dxf;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.drawings.shapes.DrawingContent;
import org.laydown.dsl.input.drawings.shapes.DrawingLimits;
import org.laydown.dsl.input.drawings.shapes.Figure;
import org.laydown.dsl.input.drawings.shapes.LengthUnit;
import org.laydown.dsl.input.drawings.shapes.TooIntricateException;
import org.laydown.dsl.input.drawings.shapes.Transform;
import org.laydown.dsl.input.text.BadFileException;

/** Walks the sections of a DXF file. */
public final class DxfReader {
  private static final int FROZEN = 1;
  private static final int EXTERNAL = 4;

  private final Path file;
  private final TagScanner scanner;
  private final Encoding encoding;
  private final SymbolTables tables;
  private final EntityReader entities;
  private final Block modelSpace = new Block("");
  private @Nullable Block block;
  private @Nullable LengthUnit unit;
  private String section = "";
  private int count;

  private DxfReader(byte[] bytes, boolean unicode, Path file) throws BadFileException {
    this.file = file;
    scanner = new TagScanner(bytes, file);
    encoding = new Encoding(bytes, file, unicode);
    tables = new SymbolTables(encoding);
    entities = new EntityReader(tables, encoding);
  }

  /**
   * Reads bytes without a byte-order mark. The file only names them in errors.
   *
   * @param unicode whether they are known to be UTF-8
   * @throws TooIntricateException if the file holds too many entities or vertices
   */
  public static DrawingContent read(byte[] bytes, boolean unicode, Path file)
      throws BadFileException {
    DxfReader reader = new DxfReader(bytes, unicode, file);
    reader.readSections();
    BlockCensus.check(reader.modelSpace, file);
    List<Figure> shown = BlockExpansion.expand(reader.modelSpace);
    List<String> warnings = reader.encoding.warning().stream().toList();
    return new DrawingContent(reader.tables.layers(), shown, true, reader.unit, null, warnings);
  }

  private void readSections() throws BadFileException {
    boolean begun = false;
    boolean whole = false;
    for (Tags tags = scanner.next(); tags != null; tags = scanner.next()) {
      String type = tags.type();
      switch (type) {
        case "SECTION" -> {
          enter(null);
          begun = true;
          section = tags.word(2).toUpperCase(Locale.ROOT);
          if (section.equals("HEADER")) {
            readHeader(tags);
          } else if (section.equals("ENTITIES")) {
            enter(modelSpace);
          }
        }
        case "ENDSEC", "EOF" -> {
          enter(null);
          whole |= type.equals("EOF") || section.equals("ENTITIES");
          section = "";
        }
        default -> readRecord(type, tags);
      }
      if (type.equals("EOF")) {
        break;
      }
    }
    if (!begun) {
      throw scanner.notDxf();
    }
    if (!whole || section.equals("BLOCKS") || section.equals("ENTITIES")) {
      throw new BadFileException(
          file,
          scanner.line(),
          1,
          "The drawing is cut short here. Copy it again, or export it again from your CAD"
              + " program.");
    }
  }

  private void readRecord(String type, Tags tags) throws BadFileException {
    if (section.equals("TABLES") && type.equals("LAYER")) {
      countOne();
      DxfLayer layer = tables.layer(tags, 2);
      layer.frozen = tags.flag(70, FROZEN);
      layer.off = tags.integer(62) < 0;
    } else if (section.equals("BLOCKS") && type.equals("BLOCK")) {
      countOne();
      enter(define(tags));
    } else if (section.equals("BLOCKS") && type.equals("ENDBLK")) {
      enter(null);
    } else if (block != null) {
      int before = block.entities.size();
      entities.read(type, tags, scanner.line(), block);
      if (block.entities.size() > before) {
        countOne();
      }
    }
  }

  /** The block that the next entities belong to, or null if they are in paper space. */
  private @Nullable Block define(Tags tags) throws BadFileException {
    String name = tags.word(2).toUpperCase(Locale.ROOT).replace('$', '*');
    if (name.equals("*MODEL_SPACE") || name.startsWith("*PAPER_SPACE")) {
      return name.equals("*MODEL_SPACE") ? modelSpace : null;
    }
    Block defined = tables.block(tags);
    double[] base = tags.vector(10);
    defined.entities.clear();
    defined.fromBase = Transform.translation(-base[0], -base[1], -base[2]);
    defined.defined = true;
    defined.external = tags.flag(70, EXTERNAL);
    return defined;
  }

  private void enter(@Nullable Block next) {
    if (block != null) {
      entities.finish(block);
    }
    block = next;
  }

  private void countOne() {
    if (++count > DrawingLimits.ENTITIES) {
      throw TooIntricateException.moreThan(DrawingLimits.ENTITIES, "entities");
    }
  }

  private void readHeader(Tags header) {
    for (Tags variable : header.split(9)) {
      switch (variable.type()) {
        case "$ACADVER" -> encoding.declareVersion(variable.word(1));
        case "$DWGCODEPAGE" -> encoding.declareCodePage(variable.word(3));
        case "$INSUNITS" -> unit = unit(variable.integer(70));
        default -> {}
      }
    }
  }

  private static @Nullable LengthUnit unit(int code) {
    return switch (code) {
      case 1 -> new LengthUnit("inches", 0.0254);
      case 2 -> new LengthUnit("ft", 0.3048);
      case 3 -> new LengthUnit("miles", 1609.344);
      case 4 -> new LengthUnit("mm", 0.001);
      case 5 -> new LengthUnit("cm", 0.01);
      case 6 -> new LengthUnit("m", 1);
      case 7 -> new LengthUnit("km", 1000);
      case 8 -> new LengthUnit("microinches", 2.54e-8);
      case 9 -> new LengthUnit("mils", 2.54e-5);
      case 10 -> new LengthUnit("yd", 0.9144);
      case 13 -> new LengthUnit("microns", 1e-6);
      case 14 -> new LengthUnit("decimetres", 0.1);
      case 15 -> new LengthUnit("decametres", 10);
      case 16 -> new LengthUnit("hectometres", 100);
      case 21 -> new LengthUnit("US survey feet", 1200.0 / 3937);
      case 22 -> new LengthUnit("US survey inches", 100.0 / 3937);
      case 23 -> new LengthUnit("US survey yards", 3600.0 / 3937);
      case 24 -> new LengthUnit("US survey miles", 6336000.0 / 3937);
      default -> null;
    };
  }
}
