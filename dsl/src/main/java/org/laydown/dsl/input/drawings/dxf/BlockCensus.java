package org.laydown.dsl.input.drawings.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.laydown.dsl.input.drawings.shapes.DrawingLimits;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.Excerpt;

/** Counts what the blocks would expand to, visiting each once, and refuses too much. */
final class BlockCensus {
  private final Path file;
  private final Map<Block, Count> counts = new HashMap<>();
  private final List<Block> open = new ArrayList<>();

  private record Count(double entities, double vertices, int depth) {}

  private BlockCensus(Path file) {
    this.file = file;
  }

  static void check(Block modelSpace, Path file) throws BadFileException {
    new BlockCensus(file).count(modelSpace);
  }

  private Count count(Block block) throws BadFileException {
    double entities = block.entities.size();
    double vertices = 0;
    int depth = 0;
    for (Entity entity : block.entities) {
      if (entity instanceof Entity.Drawn drawn) {
        vertices += (double) drawn.shape().vertices();
      }
    }
    for (Entity entity : block.entities) {
      if (entity instanceof Entity.Insert insert) {
        Count inner = countOnce(insert);
        double copies = (double) insert.array().columns() * insert.array().rows();
        entities += copies * (inner.entities + 1) - 1;
        vertices += copies * inner.vertices;
        depth = Math.max(depth, inner.depth + 1);
        if (entities > DrawingLimits.ENTITIES) {
          throw tooMany(insert, DrawingLimits.ENTITIES, "entities");
        }
        if (vertices > DrawingLimits.VERTICES) {
          throw tooMany(insert, DrawingLimits.VERTICES, "vertices");
        }
      }
    }
    return new Count(entities, vertices, depth);
  }

  private Count countOnce(Entity.Insert insert) throws BadFileException {
    Block block = insert.block();
    int place = open.indexOf(block);
    if (place >= 0) {
      String through =
          place + 1 < open.size() ? ", through " + Excerpt.quoted(open.get(place + 1).name) : "";
      throw fault(
          insert,
          "contains itself"
              + through
              + ". Repair the drawing in your CAD program (AUDIT), or remove that block.");
    }
    Count count = counts.get(block);
    if (open.size() + (count == null ? 0 : count.depth) >= DrawingLimits.NESTING) {
      throw fault(
          insert,
          "nests blocks deeper than the limit of "
              + DrawingLimits.NESTING
              + ". Explode the outer blocks in your CAD program.");
    }
    if (count == null) {
      open.add(block);
      count = count(block);
      open.remove(open.size() - 1);
      counts.put(block, count);
    }
    return count;
  }

  private BadFileException tooMany(Entity.Insert insert, int limit, String things) {
    return fault(
        insert,
        String.format(
            Locale.ROOT,
            "is repeated until the drawing passes the limit of %,d %s. Remove that block, or"
                + " export only the layers that the site needs.",
            limit,
            things));
  }

  private BadFileException fault(Entity.Insert insert, String reason) {
    return new BadFileException(
        file, insert.line(), 1, "Block " + Excerpt.quoted(insert.block().name) + " " + reason);
  }
}
