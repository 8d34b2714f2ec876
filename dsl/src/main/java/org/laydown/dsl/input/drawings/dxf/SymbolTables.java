package org.laydown.dsl.input.drawings.dxf;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.laydown.dsl.input.drawings.shapes.LayerContent;
import org.laydown.dsl.input.text.BadFileException;

/** The layers and blocks of one file by name, without regard to case. Naming one creates it. */
final class SymbolTables {
  private final Encoding encoding;
  private final Map<String, DxfLayer> layers = new LinkedHashMap<>();
  private final Map<String, DxfLayer> layersAsWritten = new HashMap<>();
  private final Map<String, Block> blocks = new HashMap<>();

  SymbolTables(Encoding encoding) {
    this.encoding = encoding;
  }

  DxfLayer layer(Tags tags, int code) throws BadFileException {
    String written = tags.word(code);
    DxfLayer layer = layersAsWritten.get(written);
    if (layer == null) {
      String name = written.isEmpty() ? "0" : encoding.decode(tags.bytes(code)).strip();
      layer = layers.computeIfAbsent(key(name), unused -> new DxfLayer(name));
      layersAsWritten.put(written, layer);
    }
    return layer;
  }

  Block block(Tags tags) throws BadFileException {
    String name = encoding.decode(tags.bytes(2)).strip();
    return blocks.computeIfAbsent(key(name), unused -> new Block(name));
  }

  List<LayerContent> layers() {
    return layers.values().stream().map(layer -> layer.content).toList();
  }

  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }
}
