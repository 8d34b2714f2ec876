package org.laydown.report.print;

import java.util.Optional;
import org.laydown.report.drawing.Drawing;

/**
 * A plan on paper.
 *
 * @param drawing its bounds are the frame. A pixel of it is printed {@link Paper#pixel} long
 * @param overleaf the key, if that is too long for the sheet
 */
public record Sheet(Paper paper, Drawing drawing, Optional<Drawing> overleaf) {}
