package org.laydown.dsl.resource;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.laydown.dsl.syntax.SiteStandaloneSetup;
import org.laydown.dsl.syntax.ast.AstFactory;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.Numeral;
import org.laydown.dsl.syntax.ast.SiteFile;

/** Loads, validates and saves sites as a program that builds on EMF does. */
final class Models {
  private static final Injector INJECTOR =
      new SiteStandaloneSetup().createInjectorAndDoEMFRegistration();

  private Models() {}

  static XtextResource resource(URI uri) {
    return (XtextResource) INJECTOR.getInstance(XtextResourceSet.class).createResource(uri);
  }

  static SiteFile load(String text) throws IOException {
    Resource resource = resource(URI.createURI("test.site"));
    resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), null);
    return (SiteFile) resource.getContents().get(0);
  }

  static String saved(SiteFile site) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    site.eResource().save(out, null);
    return out.toString(StandardCharsets.UTF_8);
  }

  static List<Issue> issues(SiteFile site) {
    return INJECTOR
        .getInstance(IResourceValidator.class)
        .validate(site.eResource(), CheckMode.ALL, CancelIndicator.NullImpl);
  }

  static <T extends EObject> List<T> all(EObject root, Class<T> type) {
    return EcoreUtil2.getAllContentsOfType(root, type);
  }

  static <T extends EObject> T statement(SiteFile site, Class<T> type) {
    return all(site, type).get(0);
  }

  static Name name(String text) {
    Name name = AstFactory.eINSTANCE.createName();
    name.setText(text);
    return name;
  }

  static Numeral numeral(String text) {
    Numeral numeral = AstFactory.eINSTANCE.createNumeral();
    numeral.setText(text);
    return numeral;
  }
}
