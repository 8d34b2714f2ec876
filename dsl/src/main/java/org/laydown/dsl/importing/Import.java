package org.laydown.dsl.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.matrices.Triangle;
import org.laydown.dsl.editor.format.Formatter;
import org.laydown.dsl.input.qaplib.Instance;
import org.laydown.dsl.input.tables.TableException;
import org.laydown.dsl.input.tables.TableFile;
import org.laydown.dsl.input.tables.TableValues;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.syntax.Names;
import org.laydown.solver.api.Matrix;

/**
 * The text of a site that minimises flows times distances. It holds its tables, so it needs no
 * other file.
 *
 * @param warnings what was guessed or left out while reading, each with its place
 * @param notes what was settled without doubt, such as totals that were left out
 */
public record Import(String text, List<String> warnings, List<String> notes) {
  /** From a QAPLIB instance. */
  public static Import instance(Path file) throws BadFileException {
    Instance instance = Instance.read(file);
    List<String> names =
        IntStream.rangeClosed(1, instance.flows().rows()).mapToObj(Integer::toString).toList();
    return of(
        instance.title(),
        new NamedMatrix(names, cells(instance.flows())),
        new NamedMatrix(names, cells(instance.distances())),
        false,
        List.of(),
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
    TableValues table = distances.table();
    NamedMatrix.Cells cells = table::at;
    boolean zeros = hasTriangleOfZeros(distances);
    if (zeros) {
      cells =
          (a, b) ->
              isAmount(table.at(b, a)) && !isAmount(table.at(a, b)) ? Cell.EMPTY : table.at(a, b);
    }
    NamedMatrix locations = new NamedMatrix(distances.names(), cells);
    boolean mirrored = needsMirror(locations, distanceFile);
    List<String> warnings = new ArrayList<>(flows.table().warnings());
    warnings.addAll(mirrored ? table.warningsIfSymmetric() : table.warnings());
    if (zeros) {
      warnings.add(
          table.summary().source()
              + ": One triangle of the distances is all 0, so each way back was taken to be as"
              + " long as the way there. If it is not, fill it in.");
    }
    return of(
        "",
        new NamedMatrix(flows.names(), flows.table()::at),
        locations,
        mirrored,
        warnings,
        Stream.concat(flows.table().notes().stream(), table.notes().stream()).toList());
  }

  private static boolean hasTriangleOfZeros(TableFile.Named distances) {
    TableValues table = distances.table();
    int size = distances.names().size();
    return Triangle.only(size, (a, b) -> isAmount(table.at(a, b)))
        && !Triangle.only(size, (a, b) -> table.at(a, b) instanceof Cell.Value);
  }

  private static boolean isAmount(Cell cell) {
    return cell instanceof Cell.Value && !cell.equals(Cell.Value.of(0));
  }

  private static Import of(
      String title,
      NamedMatrix flows,
      NamedMatrix distances,
      boolean mirrored,
      List<String> warnings,
      List<String> notes) {
    String text =
        (title.isEmpty() ? "" : "site " + Names.quote(title) + "\n\n")
            + flows.declaration("facilities")
            + distances.declaration("locations")
            + ("\nmatrix flows(facility, facility) " + flows.table())
            + (mirrored ? "\nsymmetric " : "\n")
            + ("matrix distances(location, location) " + distances.table())
            + ("\nminimize " + Names.quote(Instance.TERM) + ": flows * distances\n");
    return new Import(Formatter.format(text).orElse(text), warnings, notes);
  }

  /** Whether distances are given one way only. Gaps that mirroring cannot fill are refused. */
  private static boolean needsMirror(NamedMatrix distances, Path file) throws BadFileException {
    NamedMatrix.Cells table = distances.cells();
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

  private static NamedMatrix.Cells cells(Matrix matrix) {
    return (row, column) -> Cell.Value.of(matrix.at(row, column));
  }
}
