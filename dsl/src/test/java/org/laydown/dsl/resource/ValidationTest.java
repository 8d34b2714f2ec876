package org.laydown.dsl.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.laydown.dsl.resource.Models.issues;
import static org.laydown.dsl.resource.Models.load;
import static org.laydown.dsl.resource.Models.saved;
import static org.laydown.dsl.resource.Models.statement;

import java.io.IOException;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.FeatureBasedDiagnostic;
import org.junit.jupiter.api.Test;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.FixStatement;
import org.laydown.dsl.syntax.ast.Placing;
import org.laydown.dsl.syntax.ast.SiteFile;
import org.laydown.dsl.syntax.ast.TableSource;

/** What Xtext's and EMF's validators report. */
class ValidationTest {
  private static final String SITE =
      "facility A\nfacility B\nlocations 1..2\nmatrix d(location, location) { 1 <-> 2 5 }\n";

  @Test
  void aSyntaxErrorIsReportedOnceWithItsPlace() throws IOException {
    SiteFile site = load(SITE + "fix A ta 1\nblock ;\n");
    assertThat(issues(site))
        .extracting(
            i ->
                i.getCode()
                    + " "
                    + i.getLineNumber()
                    + ":"
                    + i.getColumn()
                    + "+"
                    + i.getLength()
                    + " "
                    + i.isSyntaxError())
        .containsExactly("misspelt-keyword 5:7+2 true", "syntax 6:7+1 true");
    assertThat(((XtextResource) site.eResource()).getParseResult().getSyntaxErrors()).isNotEmpty();
  }

  @Test
  void aFindingIsOnItsObjectAndFeature() throws IOException {
    SiteFile site =
        load(SITE + "fix Zed at 1\nmatrix t(facility, facility) [\n A Why\nA 0 1\nB 1 0\n]");
    assertThat(Diagnostician.INSTANCE.validate(site).getChildren())
        .map(FeatureBasedDiagnostic.class::cast)
        .extracting(
            FeatureBasedDiagnostic::getIssueCode,
            FeatureBasedDiagnostic::getSourceEObject,
            FeatureBasedDiagnostic::getFeature)
        .containsExactly(
            tuple("unknown-name", statement(site, Placing.class), Literals.PLACING__FACILITY),
            tuple("unknown-name", statement(site, TableSource.class), Literals.TABLE_SOURCE__TEXT));
    assertThat(Diagnostician.INSTANCE.validate(statement(site, FixStatement.class)).getChildren())
        .hasSize(1);
    String text = saved(site);
    assertThat(issues(site))
        .extracting(i -> text.substring(i.getOffset(), i.getOffset() + i.getLength()))
        .containsExactly("Zed", "Why");
  }

  @Test
  void theModelIsValidatedAsItHasBecome() throws IOException {
    SiteFile site = load(SITE + "fix Zed at 1\n");
    Placing placing = statement(site, Placing.class);
    placing.getFacility().setText("A");
    assertThat(issues(site)).noneMatch(issue -> issue.getCode().equals("unknown-name"));
    placing.setLocation(null);
    assertThat(issues(site))
        .extracting(issue -> issue.getCode())
        .containsExactly("unwritable-model");
  }
}
