package org.laydown.ui.canvas;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Style;
import org.laydown.solver.api.Frame;
import org.laydown.ui.runs.LatestRequest;

/**
 * Paints a survey. A large one takes too long to paint at each step of a pan, so it is drawn off
 * the UI thread into a picture that is larger than the canvas. The last picture stands in until the
 * next is ready.
 */
final class SurveyPicture {
  /** Up to this many points are painted as lines. */
  private static final int MOST_TRACED = 2000;

  /** How many pixels the picture reaches beyond each edge of the canvas. */
  private static final int MARGIN = 400;

  private record Request(Figure.Strokes strokes, Viewport view, int width, int height, int rgb) {
    /** For a canvas's view and a margin around it, but no more than the strokes cover. */
    static Request of(
        Figure.Strokes strokes, Viewport view, Rectangle canvas, int margin, int rgb) {
      Box bounds = strokes.bounds();
      int left = (int) Math.max(-margin, Math.floor(view.x(bounds.x())));
      int top = (int) Math.max(-margin, Math.floor(view.y(bounds.top())));
      int right = (int) Math.min(canvas.width + margin, Math.ceil(view.x(bounds.right())));
      int bottom = (int) Math.min(canvas.height + margin, Math.ceil(view.y(bounds.y())));
      return new Request(strokes, view.panned(-left, -top), right - left, bottom - top, rgb);
    }

    Box box() {
      return view.visible(width, height);
    }
  }

  private record Picture(Image image, Box box) {}

  private final Control canvas;
  private final LatestRequest background;
  private @Nullable Request asked;
  private @Nullable Picture picture;

  SurveyPicture(Control canvas) {
    this.canvas = canvas;
    background = new LatestRequest("Drawing the survey", canvas);
    canvas.addListener(SWT.Dispose, event -> forget());
  }

  void paint(Painter painter, Graphic survey, Viewport view) {
    if (!(survey.figure() instanceof Figure.Strokes strokes)
        || (strokes.lines().size() <= MOST_TRACED && strokes.points() <= MOST_TRACED)) {
      forget();
      painter.paint(survey);
      return;
    }
    Style style = survey.style();
    int rgb = Objects.requireNonNull(style.stroke()).rgb(painter.dark());
    Request needed = Request.of(strokes, view, canvas.getBounds(), MARGIN / 2, rgb);
    if (needed.width() <= 0 || needed.height() <= 0) {
      return;
    }
    if (asked == null || !serves(asked, needed)) {
      Request wanted = Request.of(strokes, view, canvas.getBounds(), MARGIN, rgb);
      asked = wanted;
      double opacity = style.opacity() * Math.min(1, style.width() / view.pixel() + 0.2);
      background.compute(() -> draw(wanted, opacity), pixels -> show(pixels, wanted.box()));
    }
    if (picture != null && picture.box().overlaps(needed.box())) {
      painter.paint(picture.image(), picture.box(), Frame.IDENTITY);
    }
  }

  /** Whether a picture holds all that another would. */
  @SuppressWarnings("ReferenceEquality") // comparing the strokes one by one would take too long
  private static boolean serves(Request had, Request wanted) {
    double pixel = wanted.view().pixel();
    return had.strokes() == wanted.strokes()
        && had.rgb() == wanted.rgb()
        && had.view().pixel() == pixel
        && wanted.box().corners().stream().allMatch(had.box().grown(2 * pixel)::contains);
  }

  private static ImageData draw(Request request, double opacity) {
    int rgb = request.rgb();
    ImageData pixels =
        new ImageData(
            request.width(), request.height(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    int[] row = new int[request.width()];
    Arrays.fill(row, rgb);
    for (int y = 0; y < request.height(); y++) {
      pixels.setPixels(0, y, row.length, row, 0);
    }
    pixels.alphaData =
        StrokeRaster.alpha(
            request.strokes(), request.view(), request.width(), request.height(), opacity);
    return pixels;
  }

  private void show(ImageData pixels, Box box) {
    if (asked != null) {
      dispose();
      picture = new Picture(new Image(canvas.getDisplay(), pixels), box);
      canvas.redraw();
    }
  }

  /** Lets go of the survey and its picture. */
  void forget() {
    asked = null;
    dispose();
  }

  private void dispose() {
    if (picture != null) {
      picture.image().dispose();
      picture = null;
    }
  }
}
