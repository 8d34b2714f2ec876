package org.laydown.dsl.semantics.names;

import java.util.List;
import java.util.Optional;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.diagnostics.Words;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.Attribute;
import org.laydown.dsl.syntax.ast.FacilitiesStatement;
import org.laydown.dsl.syntax.ast.FacilityStatement;
import org.laydown.dsl.syntax.ast.GroupStatement;
import org.laydown.dsl.syntax.ast.JunctionStatement;
import org.laydown.dsl.syntax.ast.LocationStatement;
import org.laydown.dsl.syntax.ast.LocationsStatement;
import org.laydown.dsl.syntax.ast.MatrixStatement;
import org.laydown.dsl.syntax.ast.MinimizeStatement;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.syntax.ast.RuleStatement;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.syntax.ast.ZoneStatement;

/** Enters every declared name into the symbol table, and refuses those declared twice. */
final class Declarations {
  private final ParsedSite parsed;
  private final Issues issues;
  private final Symbols symbols = new Symbols();

  private Declarations(ParsedSite parsed, Issues issues) {
    this.parsed = parsed;
    this.issues = issues;
  }

  static Symbols of(ParsedSite parsed, Issues issues) {
    Declarations declarations = new Declarations(parsed, issues);
    for (Statement statement : parsed.model().getStatements()) {
      declarations.enter(statement);
    }
    return declarations.symbols;
  }

  private void enter(Statement statement) {
    if (statement instanceof FacilityStatement facility) {
      declare(Kind.FACILITY, facility.getName(), statement);
      attributes(Kind.FACILITY_ATTRIBUTE, facility.getAttributes(), statement);
    } else if (statement instanceof LocationStatement location) {
      declare(Kind.LOCATION, location.getName(), statement);
      attributes(Kind.LOCATION_ATTRIBUTE, location.getAttributes(), statement);
    } else if (statement instanceof FacilitiesStatement facilities) {
      ranges(Kind.FACILITY, facilities.getNames(), statement);
    } else if (statement instanceof LocationsStatement locations) {
      ranges(Kind.LOCATION, locations.getNames(), statement);
    } else if (statement instanceof GroupStatement group) {
      declare(Kind.GROUP, group.getName(), statement);
    } else if (statement instanceof MatrixStatement matrix) {
      declare(Kind.MATRIX, matrix.getName(), statement);
    } else if (statement instanceof JunctionStatement junction) {
      declare(Kind.JUNCTION, junction.getName(), statement);
    } else if (statement instanceof ZoneStatement zone) {
      declare(Kind.ZONE, zone.getName(), statement);
    } else if (statement instanceof MinimizeStatement term) {
      declare(Kind.TERM, term.getName(), statement);
    } else if (statement instanceof RuleStatement rule) {
      declare(Kind.TERM, rule.getName(), statement);
    }
  }

  private void attributes(Kind kind, List<Attribute> attributes, Statement statement) {
    for (Attribute attribute : attributes) {
      Name name = attribute.getName();
      Optional<Symbol> known = symbols.find(kind, name.getText());
      if (known.isPresent()) {
        symbols.refer(known.get(), parsed.span(name));
      } else {
        symbols.declare(kind, name.getText(), parsed.span(name), statement);
      }
    }
  }

  private void ranges(Kind kind, List<NameRange> ranges, Statement statement) {
    for (NameRange range : ranges) {
      List<String> names = Ranges.names(range, limit(kind), kind.plural(), issues);
      if (names.isEmpty()) {
        issues.close();
      }
      Span span = parsed.span(range);
      for (String name : names) {
        Optional<Symbol> symbol = declare(kind, name, span, statement);
        if (symbol.isPresent() && range.getLast() != null) {
          symbol.get().markInRange();
        }
        if (symbol.isEmpty() && symbols.count(kind) == limit(kind)) {
          return;
        }
      }
    }
  }

  private void declare(Kind kind, Name name, Statement statement) {
    declare(kind, name.getText(), parsed.span(name), statement);
  }

  private Optional<Symbol> declare(Kind kind, String name, Span span, Statement statement) {
    Optional<Symbol> earlier = symbols.find(kind, name);
    if (earlier.isEmpty() && (kind == Kind.JUNCTION || kind == Kind.LOCATION)) {
      earlier = symbols.find(kind == Kind.JUNCTION ? Kind.LOCATION : Kind.JUNCTION, name);
    }
    if (earlier.isPresent()) {
      duplicate(issues, span, earlier.get());
      return Optional.empty();
    }
    if (symbols.count(kind) == limit(kind)) {
      issues.add(
          Code.LIMIT,
          span,
          (Words.name(name) + " is past the limit of " + Words.grouped(limit(kind)))
              + (" " + kind.plural() + ". Split the site into parts."));
      issues.close();
      return Optional.empty();
    }
    return Optional.of(symbols.declare(kind, name, span, statement));
  }

  static void duplicate(Issues issues, Span span, Symbol other) {
    issues
        .add(
            Code.DUPLICATE_NAME,
            span,
            ("There is already a " + other.kind().word() + " named " + Words.name(other.name()))
                + (" (line " + issues.source(other.declaration()).line() + ").")
                + " Rename or remove one of the two.")
        .related(other.declaration(), "The other " + Words.name(other.name()));
  }

  static int limit(Kind kind) {
    return switch (kind) {
      case FACILITY -> Limits.FACILITIES;
      case LOCATION, ZONE -> Limits.LOCATIONS;
      case JUNCTION -> Limits.JUNCTIONS;
      default -> Integer.MAX_VALUE;
    };
  }
}
