package org.laydown.ui.canvas;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Colour;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.drawing.Style;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Point;

/** Paints graphics during one paint event. It keeps no resource beyond a call. */
public final class Painter {
  private static final String SAMPLE = "Site office, Rebar yard 12150";
  private static final int DARKEST_LIGHT = 128;

  /** Shapes this many pixels outside the canvas may still reach into it with their strokes. */
  private static final int STROKE_REACH = 20;

  private final GC gc;
  private final Viewport view;
  private final Box visible;
  private final boolean dark;
  private final double[] ems = new double[2];

  public Painter(GC gc, Viewport view, Rectangle area, boolean dark) {
    this.gc = gc;
    this.view = view;
    this.dark = dark;
    visible = view.visible(area.width, area.height).grown(STROKE_REACH * view.pixel());
    gc.setAdvanced(true);
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    gc.setFillRule(SWT.FILL_EVEN_ODD);
  }

  /** Stops the theme's style sheet from colouring a control. */
  public static void keepOwnColours(Control control) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
  }

  /** Whether the theme around a control is dark. */
  public static boolean isDark(Control control) {
    Color around = control.getParent().getBackground();
    return 0.3 * around.getRed() + 0.59 * around.getGreen() + 0.11 * around.getBlue()
        < DARKEST_LIGHT;
  }

  /** A colour of the drawing model for a theme. It needs no disposing. */
  public static Color color(Colour colour, boolean dark) {
    int rgb = colour.rgb(dark);
    return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }

  /** Whether this paints for a dark theme. */
  public boolean dark() {
    return dark;
  }

  /** Stretches a picture over a box that is given in a grid's axes, pixel for pixel. */
  public void paint(ImageData picture, Box box, Frame frame) {
    Image image = new Image(gc.getDevice(), picture);
    try {
      paint(image, box, frame);
    } finally {
      image.dispose();
    }
  }

  /** Like the other, for an image that the caller keeps. */
  void paint(Image image, Box box, Frame frame) {
    Rectangle size = image.getBounds();
    Point corner = frame.toDrawing(new Point(box.x(), box.top()));
    Transform transform = new Transform(gc.getDevice());
    try {
      transform.translate(Math.round(view.x(corner.x())), Math.round(view.y(corner.y())));
      transform.rotate((float) -frame.angle());
      gc.setTransform(transform);
      gc.setAlpha(255);
      gc.setInterpolation(SWT.NONE);
      gc.drawImage(
          image,
          0,
          0,
          size.width,
          size.height,
          0,
          0,
          Math.round(pixels(box.width())),
          Math.round(pixels(box.height())));
    } finally {
      gc.setTransform(null);
      transform.dispose();
    }
  }

  /** Paints a graphic, unless it is out of sight. */
  public void paint(Graphic graphic) {
    Figure figure = graphic.figure();
    Style style = graphic.style();
    if (!visible.overlaps(figure.bounds().grown(view.pixel()))) {
      return;
    }
    gc.setAlpha((int) Math.round(255 * style.opacity()));
    if (figure instanceof Figure.Text text) {
      write(text, Objects.requireNonNullElse(style.fill(), Palette.INK));
      return;
    }
    Path path = new Path(gc.getDevice());
    try {
      trace(path, figure);
      if (style.fill() != null && !(figure instanceof Figure.Line)) {
        gc.setBackground(color(style.fill(), dark));
        gc.fillPath(path);
      }
      if (style.stroke() != null) {
        gc.setForeground(color(style.stroke(), dark));
        gc.setLineAttributes(pen(style));
        gc.drawPath(path);
      }
    } finally {
      path.dispose();
    }
  }

  private LineAttributes pen(Style style) {
    LineAttributes pen = new LineAttributes(pixels(style.width()), SWT.CAP_ROUND, SWT.JOIN_ROUND);
    if (pixels(style.dash()) >= 1) {
      pen.style = SWT.LINE_CUSTOM;
      pen.dash = new float[] {pixels(style.dash()), pixels(style.dash())};
    }
    return pen;
  }

  private void trace(Path path, Figure figure) {
    if (figure instanceof Figure.Polygon polygon) {
      for (List<Point> ring : polygon.rings()) {
        trace(path, ring);
        path.close();
      }
    } else if (figure instanceof Figure.Line line) {
      trace(path, line.points());
    } else if (figure instanceof Figure.Strokes strokes) {
      strokes.lines().forEach(line -> trace(path, PlaneGeometry.points(line)));
    } else {
      Box box = figure.bounds();
      path.addArc(
          view.x(box.x()), view.y(box.top()), pixels(box.width()), pixels(box.height()), 0, 360);
    }
  }

  private void trace(Path path, List<Point> points) {
    path.moveTo(view.x(points.get(0).x()), view.y(points.get(0).y()));
    for (Point point : points.subList(1, points.size())) {
      path.lineTo(view.x(point.x()), view.y(point.y()));
    }
  }

  /** Scales the workbench's own font, so that every size is exact and none has to be made. */
  private void write(Figure.Text text, Colour colour) {
    gc.setFont(
        text.bold()
            ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
            : JFaceResources.getDefaultFont());
    gc.setForeground(color(colour, dark));
    var extent = gc.stringExtent(text.text());
    float scale = (float) (pixels(text.size()) / em(text.bold()));
    float squeeze = Math.min(scale, pixels(text.length()) / Math.max(1, extent.x));
    if (!(squeeze > 0)) {
      return;
    }
    Transform transform = new Transform(gc.getDevice());
    try {
      transform.translate(view.x(text.at().x()), view.y(text.at().y()));
      transform.rotate((float) -text.angle());
      transform.scale(squeeze, scale);
      transform.translate(-extent.x * text.anchor().ordinal() / 2f, -extent.y / 2f);
      gc.setTransform(transform);
      gc.drawString(text.text(), 0, 0, true);
    } finally {
      gc.setTransform(null);
      transform.dispose();
    }
  }

  /** The size at which the drawing model's typeface runs as wide as the font that is set. */
  private double em(boolean bold) {
    int weight = bold ? 1 : 0;
    if (ems[weight] == 0) {
      Figure.Text sample =
          new Figure.Text(SAMPLE, new Point(0, 0), 1, Figure.Anchor.START, bold, 0);
      ems[weight] = gc.stringExtent(SAMPLE).x / sample.length();
    }
    return ems[weight];
  }

  private float pixels(double length) {
    return (float) (length / view.pixel());
  }
}
