package org.laydown.dsl.semantics.names;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.wording.Words;

/** Works out what kind of thing each group holds, and its members. */
final class Groups {
  private static final List<Kind> KINDS = List.of(Kind.FACILITY, Kind.LOCATION, Kind.ZONE);

  private final Resolver resolver;
  private final Symbols symbols;
  private final Issues issues;
  private final Map<Symbol, List<NameRange>> written;
  private final Set<Symbol> open = new HashSet<>();
  private final Set<Symbol> done = new HashSet<>();

  private Groups(Resolver resolver, Issues issues, Map<Symbol, List<NameRange>> written) {
    this.written = written;
    this.resolver = resolver;
    this.symbols = resolver.symbols();
    this.issues = issues;
  }

  static void resolve(Resolver resolver, Issues issues, Map<Symbol, List<NameRange>> written) {
    Groups groups = new Groups(resolver, issues, written);
    for (Symbol group : resolver.symbols().everywhere(Kind.GROUP)) {
      groups.resolve(group);
    }
    resolver.groupsResolved();
  }

  /** Whether a group has members of any kind. One that has none is at fault, as was reported. */
  static boolean sound(Symbols symbols, Symbol group) {
    return KINDS.stream().anyMatch(kind -> symbols.members(group, kind).isPresent());
  }

  private void resolve(Symbol group) {
    if (!done.add(group)) {
      return;
    }
    if (group.origin().isPresent() && !group.absent()) {
      return; // its table has given its members
    }
    List<NameRange> members = Objects.requireNonNull(written.get(group));
    open.add(group);
    boolean ready = resolveInnerGroups(group, members);
    open.remove(group);
    if (!ready) {
      return;
    }
    Map<Kind, Integer> fits = new EnumMap<>(Kind.class);
    Kind likeliest = Kind.FACILITY;
    for (Kind kind : KINDS) {
      fits.put(kind, (int) members.stream().filter(member -> fits(member, kind)).count());
      if (fits.getOrDefault(kind, 0) > fits.getOrDefault(likeliest, 0)) {
        likeliest = kind;
      }
    }
    List<Kind> kinds = new ArrayList<>(KINDS);
    kinds.removeIf(kind -> fits.getOrDefault(kind, 0) < members.size());
    for (Kind kind : kinds.isEmpty() ? List.of(likeliest) : kinds) {
      Optional<Symbol> namesake = symbols.find(kind, group.name());
      if (namesake.isPresent()) {
        Declarations.duplicate(issues, group.declaration(), namesake.get());
      } else {
        // A group that only other phases declare is empty here.
        resolver
            .members(kind, members)
            .ifPresent(list -> symbols.setMembers(group, kind, group.absent() ? List.of() : list));
      }
    }
  }

  private boolean resolveInnerGroups(Symbol group, List<NameRange> members) {
    for (NameRange member : members) {
      String name = member.getFirst().getText();
      Symbol inner = symbols.find(Kind.GROUP, name).orElse(null);
      if (inner == null || KINDS.stream().anyMatch(kind -> symbols.find(kind, name).isPresent())) {
        continue;
      }
      if (open.contains(inner)) {
        resolver.refer(inner, member.getFirst());
        issues.add(
            Code.BAD_GROUP,
            member,
            ("The group " + Words.name(group.name()) + " would contain itself. Remove ")
                + (Words.name(name) + " from it."));
        return false;
      }
      if (open.size() > Limits.DEPTH) {
        issues.add(
            Code.LIMIT,
            member,
            "Groups are nested past the limit of " + Limits.DEPTH + ". List the members directly.");
        issues.close();
        return false;
      }
      resolve(inner);
    }
    return true;
  }

  private boolean fits(NameRange member, Kind kind) {
    Set<String> ends = new LinkedHashSet<>(List.of(member.getFirst().getText()));
    if (member.getLast() != null) {
      ends.add(member.getLast().getText());
    }
    return ends.stream()
        .allMatch(
            name ->
                symbols.find(kind, name).isPresent()
                    || symbols
                        .find(Kind.GROUP, name)
                        .flatMap(inner -> symbols.members(inner, kind))
                        .isPresent());
  }
}
