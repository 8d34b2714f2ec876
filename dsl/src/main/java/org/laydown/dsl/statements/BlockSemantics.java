package org.laydown.dsl.statements;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.BlockStatement;

/** {@code block 12}. */
final class BlockSemantics extends StatementSemantics<BlockStatement> {
  BlockSemantics() {
    super(BlockStatement.class, Pass.TERMS);
  }

  @Override
  public void compile(BlockStatement statement, Compilation site) {
    BitSet all = PlaceConstraints.everyone(site);
    site.context()
        .resolver()
        .list(site.space().placeKinds(), statement.getPlaces())
        .ifPresent(
            places -> {
              site.showBlocked(places);
              PlaceConstraints.add(site, CompiledTerm.Sort.BLOCK, statement, all, places);
            });
  }

  @Override
  public List<Template> templates() {
    return List.of(Template.anywhere("block", "Places where nothing may stand", "block ${Place}"));
  }

  @Override
  public void outline(BlockStatement statement, OutlineBuilder outline) {
    outline.written("Constraints", statement, Category.CONSTRAINT);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.BLOCK_STATEMENT__PLACES, Expected.PLACES);
  }
}
