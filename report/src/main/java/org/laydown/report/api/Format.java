package org.laydown.report.api;

import java.nio.file.Path;
import java.util.Locale;
import java.util.StringJoiner;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Problem;

/** The forms that a report can take. More may be added. */
public enum Format {
  /** For a terminal. */
  TEXT("txt"),
  /** For programs. */
  JSON("json"),
  /** One self-contained page with the plan and the explanation. */
  HTML("html"),
  /** The plan as a picture that prints to scale, with a page for each phase. */
  SVG("svg"),
  /** The plan for CAD, to scale and in layers. */
  DXF("dxf"),
  /** The layout, one row for each facility, and under it the front if there is one. */
  CSV("csv"),
  /** The layout and the explanation as a workbook. */
  XLSX("xlsx"),
  /** A QAPLIB solution; not for sites with a grid or phases. */
  SLN("sln");

  private final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  /** The file extension, without the dot. */
  public String extension() {
    return extension;
  }

  /**
   * The format that a file's extension names, in any letter case.
   *
   * @throws ReportException if it names none
   */
  public static Format of(Path file) throws ReportException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    StringJoiner choices = new StringJoiner(", ");
    for (Format format : values()) {
      if (name.endsWith("." + format.extension)) {
        return format;
      }
      choices.add("." + format.extension);
    }
    throw new ReportException(
        "Cannot tell what to write to " + file + ". End its name in one of " + choices + ".");
  }

  /**
   * Checks, before a search, that this format can hold the problem's layouts.
   *
   * @throws ReportException if it cannot: a QAPLIB solution holds no grid layout and no phases
   */
  public void checkFor(Problem problem) throws ReportException {
    if (this == SLN && problem.phases().isPresent()) {
      throw new ReportException(
          "A QAPLIB .sln file holds one layout, and this site has one for each phase. Write .json or .csv instead.");
    } else if (this == SLN) {
      ReportSpace.of(problem).checkForQaplib();
    }
  }
}
