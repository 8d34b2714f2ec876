package org.laydown.ui.export;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.laydown.report.api.Format;
import org.laydown.report.api.ReportException;
import org.laydown.report.compare.ComparisonReport;
import org.laydown.solver.api.Problem;
import org.laydown.ui.runs.Scene;
import org.laydown.ui.storage.SiteInputs;

/**
 * Something that can be written to a file.
 *
 * @param what for the dialog, such as "Run 3"
 * @param inputs the text and tables that its figures come from
 * @param suffix what the suggested name adds to the site's
 */
public record Exportable(
    String what, SiteInputs inputs, String suffix, List<Format> formats, Writer writer) {
  /** Writes a file, whole or not at all. It is called off the UI thread. */
  public interface Writer {
    void write(Format format, Path file) throws ReportException;
  }

  /** A scene that has a layout. */
  public static Exportable of(Scene scene) {
    return new Exportable(
        scene.whatIf() ? scene.name() + ", with your moves," : scene.name(),
        scene.site().inputs(),
        scene.source() != null && scene.source().number() > 0 && !scene.whatIf()
            ? "-point-" + scene.source().number()
            : "-layout",
        Stream.of(Format.values()).filter(format -> suits(format, scene.problem())).toList(),
        (format, file) -> scene.report().orElseThrow().write(format, file));
  }

  /** A comparison of algorithms on a site. */
  public static Exportable of(ComparisonReport report, SiteInputs inputs) {
    return new Exportable(
        "The comparison", inputs, "-comparison", ComparisonReport.FORMATS, report::write);
  }

  private static boolean suits(Format format, Problem problem) {
    try {
      format.checkFor(problem);
      return true;
    } catch (ReportException unsuited) {
      return false;
    }
  }

  /** The site's file, beside which the export goes unless the user says otherwise. */
  Path site() {
    return inputs.file();
  }

  /** The file to offer. Its suffix keeps it off the site's own tables. */
  Path suggestion(Format format) {
    String name = String.valueOf(site().getFileName()).replaceFirst("\\.[^.]*$", "");
    return site().resolveSibling(name + suffix + "." + format.extension());
  }
}
