package org.laydown.dsl.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.SiteStandaloneSetup;
import org.laydown.dsl.syntax.Span;
import org.laydown.solver.api.Location;

/** What the editor gets besides the diagnostics. */
class AnalysisTest {
  private static final String SITE =
      """
      facility Office area 60 with noisy = true
      facility "Tool crib"
      location 1 area 20
      locations 2..4
      matrix trips(facility, facility) [
                    Office "Tool crib"
        Office           0           1
      ]
      forbid Office at 4
      soft "R": for each facility f where f.noisy and f != Office penalize trips(f, "Tool crib")
      """;

  private static Analysis analysis(String text) {
    return Analysis.of(text, Path.of("test.site"));
  }

  private static Symbol at(Analysis analysis, String text) {
    return analysis.symbols().at(analysis.parsed().text().indexOf(text)).orElseThrow().symbol();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "fix at", "fix Nobody at 1", "grid 5 x 5 cell 1"})
  void everyUseOfANameIsKnownAlsoInABrokenText(String tail) {
    String text = SITE + tail;
    Analysis analysis = analysis(text);
    assertThat(at(analysis, "Office").references())
        .extracting(span -> span.of(text))
        .hasSize(4)
        .containsOnly("Office");
    assertThat(at(analysis, "\"Tool crib\"").references()).hasSize(2);
    assertThat(at(analysis, "noisy").references()).hasSize(1);
    assertThat(at(analysis, "f where").references()).hasSize(3);
    assertThat(at(analysis, "2..4").inRange()).isTrue();
  }

  @Test
  void aFacilityHasTheLocationsThatNothingRulesOut() {
    Analysis analysis = analysis(SITE + "fix \"Tool crib\" at 2");
    assertThat(analysis.phases().get(0).placements("Office").orElseThrow())
        .extracting(placement -> ((Location) placement).name())
        .containsExactly("3");
  }

  private static List<Fix> fixes(String text, Code code) {
    return analysis(text).issues().stream()
        .filter(issue -> issue.diagnostic().code().equals(code.id()))
        .flatMap(issue -> issue.fixes().stream())
        .toList();
  }

  private static Span last(String text, String part) {
    return new Span(text.lastIndexOf(part), part.length());
  }

  @Test
  void issuesCarryWhatTheirFixesNeed() {
    String misspelt = SITE + "fix Toolcrib at 2";
    assertThat(fixes(misspelt, Code.UNKNOWN_NAME))
        .containsExactly(
            new Fix.Replace(List.of(last(misspelt, "Toolcrib")), "\"Tool crib\""),
            new Fix.DeclareFacility("Toolcrib"));

    String conflict = SITE + "fix Office at 4";
    assertThat(fixes(conflict, Code.FIXED_AND_FORBIDDEN))
        .containsExactly(
            new Fix.RemoveStatement(last(conflict, "fix Office at 4"), "fix Office at 4"),
            new Fix.RemoveStatement(last(conflict, "forbid Office at 4"), "forbid Office at 4"));

    String table = "[\n 1 2 3\n 1 0 7 1\n 2 9 0 1\n 3 1 1 0\n]";
    String lacking = SITE + "matrix d(location, location) " + table;
    assertThat(fixes(lacking, Code.MISSING_CELL))
        .containsExactly(new Fix.AddToTable("d", last(lacking, table), List.of("4"), List.of("4")));

    String twins = SITE + "symmetric matrix d(location, location) " + table + " default 0";
    assertThat(fixes(twins, Code.TWINS_DIFFER))
        .containsExactly(
            new Fix.MirrorCell(last(twins, "9"), "2", "1", "7"),
            new Fix.MirrorCell(last(twins, "7"), "1", "2", "9"));
  }

  @Test
  void theXtextValidatorReportsTheSame() throws IOException {
    XtextResource resource =
        (XtextResource)
            new SiteStandaloneSetup()
                .createInjectorAndDoEMFRegistration()
                .getInstance(XtextResourceSet.class)
                .createResource(URI.createURI("test.site"));
    resource.load(new ByteArrayInputStream((SITE + "fix Ofice at 2").getBytes(UTF_8)), Map.of());
    assertThat(
            resource
                .getResourceServiceProvider()
                .getResourceValidator()
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl))
        .extracting(issue -> issue.getLineNumber() + " " + issue.getCode())
        .containsExactly("11 unknown-name");
  }
}
