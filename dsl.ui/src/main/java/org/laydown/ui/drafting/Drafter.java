package org.laydown.ui.drafting;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.swt.widgets.Shell;
import org.laydown.dsl.editor.drafting.Draft;
import org.laydown.dsl.editor.drafting.Drafting;
import org.laydown.dsl.editor.drafting.Drafting.Named;
import org.laydown.dsl.editor.drafting.PickedOutline;
import org.laydown.solver.api.Point;

/** Asks for names, and has the language turn finished drawings into drafts. */
record Drafter(Shell shell, Drafting text) {
  /** The draft of a tool's points; empty if the user cancels. */
  Optional<Draft> drawn(Tool tool, List<Point> points) {
    Point first = points.get(0);
    return switch (tool) {
      case BOUNDARY -> Optional.of(text.boundary(points));
      case ZONE -> dialog(tool, Named.ZONE).ask().map(name -> text.zone(name, points));
      case ROAD -> {
        NameDialog dialog = dialog(tool, Named.ZONE).withWidth();
        yield dialog.ask().map(name -> text.road(name, points, dialog.width()));
      }
      case JUNCTION ->
          dialog(tool, Named.JUNCTION).ask().map(name -> text.junction(name.name(), first));
      case LOCATION ->
          dialog(tool, Named.LOCATION).ask().map(name -> text.location(name.name(), first));
      case FACILITY ->
          dialog(tool, Named.FACILITY).ask().map(name -> text.facility(name, first, points.get(1)));
      case BUILDING -> dialog(tool, Named.FACILITY).ask().map(name -> text.building(name, points));
      case SELECT, MEASURE, RESHAPE, DOOR, PICK ->
          throw new IllegalArgumentException(tool + " draws no shape.");
    };
  }

  /** Makes a zone, a building or the boundary of an outline of the drawing. */
  Optional<Draft> picked(PickedOutline outline) {
    List<String> choices =
        text.onGrid()
            ? List.of("A zone", "The boundary", "A building")
            : List.of("A zone", "The boundary");
    String proposal = nameAfter(outline.layer());
    IInputValidator check =
        name ->
            text.objection(Named.ZONE, name)
                .or(() -> text.objection(Named.FACILITY, name))
                .orElse(null);
    NameDialog dialog =
        new NameDialog(
                shell,
                "Outline on Layer " + outline.layer(),
                check.isValid(proposal) == null ? proposal : text.freeName(Named.ZONE, proposal),
                text.phase(),
                check)
            .withChoices(choices);
    return dialog
        .ask()
        .map(
            name ->
                switch (dialog.chosen()) {
                  case 0 -> text.zone(name, outline);
                  case 1 -> text.boundary(outline);
                  default -> text.building(name, outline);
                });
  }

  private NameDialog dialog(Tool tool, Named what) {
    boolean inAllPhases = what == Named.LOCATION || what == Named.JUNCTION;
    return new NameDialog(
        shell,
        "New " + tool.title,
        text.freeName(what, tool.title),
        inAllPhases ? "" : text.phase(),
        name -> text.objection(what, name).orElse(null));
  }

  /** The layer HAUL_ROAD gives the name HaulRoad. */
  private static String nameAfter(String layer) {
    return Pattern.compile("(\\p{L})(\\p{L}*)")
        .matcher(layer)
        .results()
        .map(
            word -> word.group(1).toUpperCase(Locale.ROOT) + word.group(2).toLowerCase(Locale.ROOT))
        .reduce(String::concat)
        .orElse("Zone");
  }
}
