package org.laydown.dsl.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.laydown.dsl.resource.Models.all;
import static org.laydown.dsl.resource.Models.load;
import static org.laydown.dsl.resource.Models.saved;
import static org.laydown.dsl.resource.Models.statement;

import java.io.IOException;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.laydown.dsl.syntax.ast.Attribute;
import org.laydown.dsl.syntax.ast.FacilitiesStatement;
import org.laydown.dsl.syntax.ast.FacilityStatement;
import org.laydown.dsl.syntax.ast.FixStatement;
import org.laydown.dsl.syntax.ast.GroupStatement;
import org.laydown.dsl.syntax.ast.LocationsStatement;
import org.laydown.dsl.syntax.ast.MatrixStatement;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.syntax.ast.Placing;
import org.laydown.dsl.syntax.ast.RuleStatement;
import org.laydown.dsl.syntax.ast.SiteFile;

/** Uses of names, and how they follow their declarations. */
class LinkTest {
  private static final String SITE =
      """
      facility A area 5 with noise = 1 // first
      facility "Tool crib" with noise = 2
      facilities C1..C2, 7
      locations 1..6
      group g = A, C1..C2
      matrix d(location, location) { 1 <-> 2 5 } default 1
      matrix t(facility, facility) [
          A  "Tool crib"
        A 0  1 // A to it
        "Tool crib" 1 0
      ] default 0
      fix A at 1
      keep g within 9 of "Tool crib" using d
      minimize "Travel": t * d
      soft "S": for each pair a, b where a == A and b == "Tool crib" or b == 7 or a in g
        penalize d(a, b) * max(1, 2)
      current { C2 at 3 }
      """;

  private static long uses(EObject declaration) {
    return EcoreUtil.UsageCrossReferencer.find(declaration, declaration.eResource()).size();
  }

  @Test
  void everyUseIsFoundFromItsDeclaration() throws IOException {
    SiteFile site = load(SITE);
    EcoreUtil.resolveAll(site);
    assertThat(all(site, FacilityStatement.class))
        .extracting(LinkTest::uses)
        .containsExactly(4L, 3L);
    assertThat(statement(site, FacilitiesStatement.class).getNames())
        .extracting(LinkTest::uses)
        .containsExactly(3L, 1L);
    assertThat(uses(statement(site, LocationsStatement.class).getNames().get(0))).isEqualTo(4);
    assertThat(uses(statement(site, GroupStatement.class))).isEqualTo(2);
    assertThat(all(site, MatrixStatement.class)).extracting(LinkTest::uses).containsExactly(3L, 1L);
    assertThat(all(site, Attribute.class)).extracting(LinkTest::uses).containsExactly(1L, 0L);
    assertThat(statement(site, RuleStatement.class).getVariables())
        .extracting(LinkTest::uses)
        .containsExactly(3L, 3L);
  }

  @Test
  void usesFollowARenamedDeclaration() throws IOException {
    SiteFile site = load(SITE);
    Name declared = statement(site, FacilityStatement.class).getName();
    declared.setText("Site office");
    assertThat(saved(site)).isEqualTo(SITE.replaceAll("\\bA\\b(?! to)", "\"Site office\""));
    assertThat(statement(site, Placing.class).getFacility().getText()).isEqualTo("Site office");
    declared.setText("A");
    assertThat(saved(site)).isEqualTo(SITE);
    List<NameRange> ranges = statement(site, FacilitiesStatement.class).getNames();
    ranges.get(0).getFirst().setText("Cabin1");
    ranges.get(0).getLast().setText("Cabin2");
    ranges.get(1).getFirst().setText("Seven");
    assertThat(saved(site)).isEqualTo(SITE.replaceAll("C(\\d)", "Cabin$1").replace("7", "Seven"));
  }

  @Test
  void theLaterOfTextAndLinkCounts() throws IOException {
    SiteFile site = load(SITE);
    FixStatement fix = statement(site, FixStatement.class);
    FixStatement copy = EcoreUtil.copy(fix);
    copy.getPlacement().getFacility().setText("C1");
    copy.getPlacement().getLocation().setText("2");
    site.getStatements().add(copy);
    fix.getPlacement().getFacility().setDeclaration(site.getStatements().get(1));
    assertThat(saved(site)).isEqualTo(SITE.replace("fix A", "fix \"Tool crib\"") + "fix C1 at 2\n");
    assertThat(copy.getPlacement().getFacility().getDeclaration())
        .isSameAs(statement(site, NameRange.class));
  }

  @Test
  void aLinkThatTheTextCannotHoldIsRefused() throws IOException {
    SiteFile site = load(SITE);
    statement(site, Placing.class).getFacility().setDeclaration(statement(site, NameRange.class));
    assertThatIOException().isThrownBy(() -> saved(site)).withMessageContaining("A on line 12");
  }
}
