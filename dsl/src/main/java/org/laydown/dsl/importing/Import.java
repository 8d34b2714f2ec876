package org.laydown.dsl.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.format.Formatter;
import org.laydown.dsl.qaplib.Instance;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.tablefile.Table;
import org.laydown.dsl.tablefile.TableException;
import org.laydown.dsl.tablefile.TableFile;
import org.laydown.dsl.text.BadFileException;
import org.laydown.dsl.text.Cell;
import org.laydown.solver.api.Matrix;

/**
 * The text of a site that minimises flows times distances. It holds its tables, so it needs no
 * other file.
 *
 * @param warnings what was guessed or left out while reading, each with its place
 */
public record Import(String text, List<String> warnings) {
  /** From a QAPLIB instance. */
  public static Import instance(Path file) throws BadFileException {
    Instance instance = Instance.read(file);
    List<String> names =
        IntStream.rangeClosed(1, instance.flows().rows()).mapToObj(Integer::toString).toList();
    return of(
        instance.title(),
        new Side(names, cells(instance.flows())),
        new Side(names, cells(instance.distances())),
        false,
        List.of());
  }

  /** From a table of flows and one of distances, which may be one triangle. */
  public static Import tables(
      Path flowFile, @Nullable String flowSheet, Path distanceFile, @Nullable String distanceSheet)
      throws TableException, BadFileException {
    TableFile.Named flows = TableFile.readNamed(flowFile, flowSheet, "facility");
    TableFile.Named distances = TableFile.readNamed(distanceFile, distanceSheet, "location");
    if (flows.names().size() > distances.names().size()) {
      throw new BadFileException(
          distanceFile,
          ("There are " + flows.names().size() + " facilities and only " + distances.names().size())
              + " locations. Add locations, or check that the flows are named first.");
    }
    return of(
        "",
        new Side(flows.names(), flows.table()::at),
        new Side(distances.names(), distances.table()::at),
        needsMirror(distances, distanceFile),
        Stream.concat(flows.table().warnings().stream(), distances.table().warnings().stream())
            .toList());
  }

  private static Import of(
      String title, Side flows, Side distances, boolean mirrored, List<String> warnings) {
    String text =
        (title.isEmpty() ? "" : "site " + Names.quote(title) + "\n\n")
            + flows.declaration("facilities")
            + distances.declaration("locations")
            + ("\nmatrix flows(facility, facility) " + flows.table())
            + (mirrored ? "\nsymmetric " : "\n")
            + ("matrix distances(location, location) " + distances.table())
            + ("\nminimize " + Names.quote(Instance.TERM) + ": flows * distances\n");
    return new Import(Formatter.format(text).orElse(text), warnings);
  }

  /** Whether distances are given one way only. Gaps that mirroring cannot fill are refused. */
  private static boolean needsMirror(TableFile.Named distances, Path file) throws BadFileException {
    Table table = distances.table();
    List<String> names = distances.names();
    String gap = null;
    boolean differ = false;
    for (int a = 0; a < names.size(); a++) {
      for (int b = 0; b < names.size(); b++) {
        boolean back = table.at(b, a) instanceof Cell.Value;
        if (table.at(a, b) instanceof Cell.Value) {
          differ |= back && !table.at(a, b).equals(table.at(b, a));
        } else if (a != b) {
          gap = "There is no distance from " + names.get(a) + " to " + names.get(b);
          if (!back) {
            throw new BadFileException(file, gap + ", either way. Fill it in.");
          }
        }
      }
    }
    if (gap != null && differ) {
      throw new BadFileException(
          file, gap + ", and other distances differ from their way back. Fill it in.");
    }
    return gap != null;
  }

  private static Side.Cells cells(Matrix matrix) {
    return (row, column) -> Cell.Value.of(matrix.at(row, column));
  }
}
