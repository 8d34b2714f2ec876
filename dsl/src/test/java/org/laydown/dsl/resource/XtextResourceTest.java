package org.laydown.dsl.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.dsl.syntax.SiteStandaloneSetup;

/** The language as other Xtext tools meet it. */
class XtextResourceTest {
  private static List<Issue> issues(XtextResource resource) {
    return resource
        .getResourceServiceProvider()
        .getResourceValidator()
        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
  }

  @Test
  void aResourceIsParsedValidatedAndUpdated(@TempDir Path folder) throws IOException {
    String text = "facility site // a keyword\nlocation 1\nfix sight at 1\n";
    Path file = Files.writeString(folder.resolve("a.site"), text);
    XtextResourceSet resources =
        new SiteStandaloneSetup()
            .createInjectorAndDoEMFRegistration()
            .getInstance(XtextResourceSet.class);
    XtextResource resource =
        (XtextResource) resources.getResource(URI.createFileURI(file.toString()), true);
    assertThat(issues(resource))
        .extracting(Issue::getCode, Issue::getLineNumber)
        .containsExactly(tuple("unknown-name", 3));
    resource.update(text.indexOf("sight"), 5, "site");
    assertThat(issues(resource)).extracting(Issue::getCode).doesNotContain("unknown-name");
    assertThat(resource.getSerializer().serialize(resource.getContents().get(0)))
        .isEqualTo(text.replace("sight", "site"));
  }
}
