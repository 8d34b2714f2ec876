package org.laydown.dsl.input.drawings.dxf;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.drawings.shapes.Figure;
import org.laydown.dsl.input.drawings.shapes.Shape;
import org.laydown.dsl.input.drawings.shapes.Text;
import org.laydown.dsl.input.drawings.shapes.Transform;
import org.laydown.dsl.input.text.Excerpt;

/** Puts every entity, and every copy of a block's entities, on its layer. */
final class BlockExpansion {
  private final List<Figure> shown = new ArrayList<>();

  /** What an insert hands down to its block. Only the model space has no layer. */
  private record Context(
      Transform transform, @Nullable DxfLayer layer, boolean frozen, boolean annotation) {}

  private BlockExpansion() {}

  /** Fills the layers from a model space that passed the census, and gives what is shown. */
  static List<Figure> expand(Block modelSpace) {
    BlockExpansion expansion = new BlockExpansion();
    expansion.place(modelSpace, new Context(Transform.IDENTITY, null, false, false));
    return expansion.shown;
  }

  private void place(Block block, Context context) {
    for (Entity entity : block.entities) {
      DxfLayer layer =
          context.layer != null && (context.annotation || entity.layer().isZero())
              ? context.layer
              : entity.layer();
      if (entity instanceof Entity.Drawn drawn) {
        draw(drawn, layer, context);
      } else if (entity instanceof Entity.Insert insert) {
        insert(insert, layer, context);
      } else if (entity instanceof Entity.Unread unread) {
        layer.content.addUnread(unread.kind());
      } else if (!context.annotation) {
        if (entity instanceof Entity.Written written) {
          write(written, layer, context.transform);
        } else {
          layer.content.addPoint();
        }
      }
    }
  }

  private void draw(Entity.Drawn drawn, DxfLayer layer, Context context) {
    Transform transform =
        drawn.plane() == Transform.IDENTITY
            ? context.transform
            : context.transform.after(drawn.plane());
    if (!transform.keepsInRange(drawn.shape().size())) {
      layer.content.addUnread("damaged " + drawn.type());
      return;
    }
    Shape shape = context.annotation ? drawn.shape().asAnnotation() : drawn.shape();
    Figure figure = new Figure(shape, transform);
    layer.content.figures().add(figure);
    if (!context.frozen && !layer.frozen && !layer.off) {
      shown.add(figure);
    }
  }

  private static void write(Entity.Written written, DxfLayer layer, Transform transform) {
    double[] at = written.at();
    double x = transform.x(at[0], at[1], at[2]);
    double y = transform.y(at[0], at[1], at[2]);
    if (Transform.IDENTITY.keepsInRange(Math.max(Math.abs(x), Math.abs(y)))) {
      layer.content.texts().add(new Text(written.text(), x, y));
    } else {
      layer.content.addUnread("damaged TEXT");
    }
  }

  private void insert(Entity.Insert insert, DxfLayer layer, Context context) {
    Block block = insert.block();
    if (!block.defined || (block.external && block.entities.isEmpty())) {
      String fault = block.defined ? "the external reference " : "the missing block ";
      layer.content.addUnread("INSERT of " + fault + Excerpt.quoted(block.name));
      return;
    }
    Transform outer = context.transform.after(insert.placement());
    Transform inner = insert.scaling().after(block.fromBase);
    Entity.Array array = insert.array();
    for (int row = 0; row < array.rows(); row++) {
      for (int column = 0; column < array.columns(); column++) {
        Transform step =
            Transform.translation(column * array.columnSpacing(), row * array.rowSpacing(), 0);
        place(
            block,
            new Context(
                outer.after(step).after(inner),
                layer,
                context.frozen || layer.frozen,
                context.annotation || insert.annotation()));
      }
    }
  }
}
