package org.laydown.dsl.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.syntax.Lines;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.Atom;
import org.laydown.dsl.syntax.ast.TableSource;

/** Sets a model's cross-references from the symbol table of its text. */
final class Linker {
  private final Printout printout;
  private final Map<EObject, String> declarations = new HashMap<>();
  private final Map<Atom, EObject> uses = new HashMap<>();
  private final Map<TableSource, List<TableUses.Use>> tables = new HashMap<>();

  Linker(Printout printout, Symbols symbols) {
    this.printout = printout;
    for (Symbols.Occurrence occurrence : symbols.occurrences()) {
      Symbol symbol = occurrence.symbol();
      EObject declaration = Declared.by(symbol, printout);
      declarations.put(declaration, symbol.name());
      if (occurrence.span().equals(symbol.declaration())) {
        continue;
      }
      EObject user = printout.around(occurrence.span());
      if (user instanceof Atom atom) {
        uses.put(atom, declaration);
      } else if (user instanceof TableSource table) {
        int offset = occurrence.span().offset() - printout.span(table).offset();
        tables
            .computeIfAbsent(table, absent -> new ArrayList<>())
            .add(new TableUses.Use(offset, symbol.name(), declaration));
      }
    }
  }

  /** Refuses a text in which a name would stand for something else than it is linked to. */
  void checkLinksHold() {
    for (Atom atom : EcoreUtil2.getAllContentsOfType(printout.root(), Atom.class)) {
      EObject found = uses.get(atom);
      if (found == null || atom.getDeclaration() == null) {
        continue;
      }
      EObject meant = Declared.owner(atom.getDeclaration());
      // Of the objects that give an attribute, only the first declares it, and the others use it.
      if (!found.equals(meant)
          && EcoreUtil.isAncestor(printout.root(), meant)
          && !found.equals(uses.get(Declared.nameOf(meant)))) {
        Lines lines = new Lines(printout.text());
        throw new UnwritableException(
            atom,
            String.format(
                Locale.ROOT,
                "%s on line %d would stand for what line %d declares, and it is linked to line %d. Give each its own name. To use one name of a range, set the text.",
                printout.span(atom).of(printout.text()),
                lines.line(printout.span(atom).offset()),
                lines.line(printout.span(found).offset()),
                lines.line(printout.span(meant).offset())));
      }
    }
  }

  /** Gives each use its declaration, and the text that it was written with. */
  void link() {
    List<Atom> atoms = EcoreUtil2.getAllContentsOfType(printout.root(), Atom.class);
    List<@Nullable String> texts = atoms.stream().map(Spellings::of).toList();
    for (TableSource table : EcoreUtil2.getAllContentsOfType(printout.root(), TableSource.class)) {
      TableUses.link(
          table, printout.span(table).of(printout.text()), tables.getOrDefault(table, List.of()));
    }
    for (int i = 0; i < atoms.size(); i++) {
      Atom atom = atoms.get(i);
      if (!Objects.equals(atom.getText(), texts.get(i))) {
        atom.setText(texts.get(i));
      }
      if (!Objects.equals(atom.getDeclaration(), uses.get(atom))) {
        atom.eSet(Literals.ATOM__DECLARATION, uses.get(atom));
      }
      Retyping.watch(atom);
    }
    declarations.forEach(Declared::note);
  }
}
