package org.laydown.dsl.statements.contract;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.survey.Drawings;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.Statement;

/**
 * All that there is to know about one statement beyond its grammar: what it declares, what it
 * refers to, checks and compiles to, and what it offers the editor. An instance has no state.
 */
public abstract class StatementSemantics<S extends Statement> {
  private final Class<S> type;
  private final Pass pass;

  protected StatementSemantics(Class<S> type, Pass pass) {
    this.type = type;
    this.pass = pass;
  }

  /** The statement's type in the model. */
  public final Class<S> type() {
    return type;
  }

  public final Pass pass() {
    return pass;
  }

  /** Whether a site may have only one. Any more are reported, and not compiled. */
  public boolean once() {
    return false;
  }

  /** Whether it may stand in a {@code during} block. */
  public boolean inBlocks() {
    return true;
  }

  /** What it sets, if one in a block replaces one outside that sets the same. */
  public Optional<?> replaceable(S statement) {
    return Optional.empty();
  }

  /** How it takes a phase that lacks something which it names. */
  public Role role(S statement) {
    return pass == Pass.FIXTURES || pass == Pass.TERMS ? Role.CONSTRAINT : Role.DECLARATION;
  }

  /** The kinds of site that can have it. */
  public Set<SiteKind> sites() {
    return Set.of(SiteKind.values());
  }

  /** What it holds that only one kind of site can have. */
  public List<SiteKind.Need> needs(S statement) {
    return sites().size() > 1
        ? List.of()
        : List.of(new SiteKind.Need(sites().iterator().next(), statement, false));
  }

  /** Says what drawings there are and how to read them. That comes first, since they hold names. */
  public void survey(S statement, Drawings drawings) {}

  /** Enters its names. This comes before all compiling, so statements may be in any order. */
  public void declare(S statement, Declarations names) {}

  /** Enters the names that a file gives, once all that the text writes are known. */
  public void declareFromFiles(S statement, Declarations names) {}

  /** Resolves the names that it uses, checks it, and adds what it means to the site. */
  public abstract void compile(S statement, Compilation site);

  /** Its forms, for completion and for hover on its keyword. */
  public abstract List<Template> templates();

  /** What stands in its features. Of two that hold a place, the outer one counts. */
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of();
  }

  /**
   * Whether to propose a keyword that the grammar allows.
   *
   * @param before the statement's tokens up to the caret
   * @param sites the kinds that the site can still turn out to be
   */
  public boolean proposes(Choice keyword, List<Token> before, Set<SiteKind> sites) {
    return true;
  }

  /** Adds its entries to the outline. */
  public abstract void outline(S statement, OutlineBuilder outline);
}
