package org.laydown.dsl.semantics.names;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.tables.AttributeValue;
import org.laydown.dsl.input.tables.InventoryFile;
import org.laydown.dsl.input.tables.InventoryKind;
import org.laydown.dsl.input.tables.InventoryTable;
import org.laydown.dsl.input.tables.TableException;
import org.laydown.dsl.input.tables.TableOptions;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.tables.TableReferences;
import org.laydown.dsl.syntax.ast.FileReference;
import org.laydown.dsl.syntax.ast.Statement;

/** The tables of facilities and locations that a text names. */
public final class InventoryFiles {
  /** A table that could be read, and where the text names it. */
  public record Listing(
      Statement statement, FileReference reference, Path file, Kind kind, InventoryTable table) {
    /** The kind of its attributes' names. */
    public Kind attributeKind() {
      return kind == Kind.FACILITY ? Kind.FACILITY_ATTRIBUTE : Kind.LOCATION_ATTRIBUTE;
    }
  }

  private record Key(FileReference reference) {}

  private record Outcome(@Nullable InventoryTable table, @Nullable TableException fault) {}

  private final Set<Path> files = new LinkedHashSet<>();
  private final Map<Statement, Listing> listings = new LinkedHashMap<>();

  InventoryFiles() {}

  /** The files that are named, whether or not they exist. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  public List<Listing> listings() {
    return List.copyOf(listings.values());
  }

  public Optional<Listing> of(Statement statement) {
    return Optional.ofNullable(listings.get(statement));
  }

  /** The values that the tables give an attribute, as a text would write them. */
  public Stream<String> values(Kind kind, String attribute) {
    return listings.values().stream()
        .filter(listing -> listing.attributeKind() == kind)
        .flatMap(listing -> listing.table.rows().stream())
        .flatMap(row -> Stream.ofNullable(row.attributes().get(attribute)))
        .map(AttributeValue::written);
  }

  void gather(InventoryFiles phase) {
    files.addAll(phase.files);
    listings.putAll(phase.listings);
  }

  /** Reads a table, once for all phases; empty if it is at fault, which is reported. */
  Optional<Listing> read(
      Statement statement, FileReference reference, Kind kind, Declarations names) {
    Path file = TableReferences.found(reference, names.site(), names.issues()).orElse(null);
    if (file == null) {
      return Optional.empty();
    }
    files.add(file);
    InventoryKind listed =
        kind == Kind.FACILITY ? InventoryKind.FACILITIES : InventoryKind.LOCATIONS;
    MeasureUnit unit = names.drawings().unit().length();
    Outcome outcome =
        names
            .phase()
            .once(
                new Key(reference),
                () -> attempt(file, TableReferences.options(reference), listed, unit));
    if (outcome.table == null) {
      TableException fault = Objects.requireNonNull(outcome.fault);
      TableReferences.offer(
          names.issues().add(Code.TABLE_FILE, reference, fault.getMessage()),
          names.parsed(),
          reference,
          fault.offers());
      return Optional.empty();
    }
    listings.put(statement, new Listing(statement, reference, file, kind, outcome.table));
    return of(statement);
  }

  private static Outcome attempt(
      Path file, TableOptions options, InventoryKind kind, MeasureUnit unit) {
    try {
      return new Outcome(InventoryFile.read(file, options, kind, unit), null);
    } catch (TableException e) {
      return new Outcome(null, e);
    }
  }
}
