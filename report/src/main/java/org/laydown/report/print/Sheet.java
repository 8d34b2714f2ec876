package org.laydown.report.print;

import java.util.List;
import org.laydown.report.drawing.Drawing;

/**
 * A plan on paper.
 *
 * @param drawing its bounds are the frame. A pixel of it is printed {@link Paper#pixel} long
 * @param following further pages of the same paper: the enlarged parts of a crowded plan, and a key
 *     that is too long for the sheet
 */
public record Sheet(Paper paper, Drawing drawing, List<Drawing> following) {}
