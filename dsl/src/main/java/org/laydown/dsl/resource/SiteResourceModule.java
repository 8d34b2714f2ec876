package org.laydown.dsl.resource;

import com.google.inject.Binder;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.IDiagnosticConverter;
import org.laydown.dsl.syntax.SiteRuntimeModule;
import org.laydown.dsl.syntax.validation.SiteValidator;

/** The Xtext components that load, link, validate and save a site. */
public class SiteResourceModule extends SiteRuntimeModule {
  @Override
  public void configure(Binder binder) {
    super.configure(binder);
    Retyping.watchCopies();
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return SiteResource.class;
  }

  @Override
  @SingletonBinding(eager = true)
  public Class<? extends SiteValidator> bindSiteValidator() {
    return SiteChecks.class;
  }

  /** Gives each issue the exact place of its finding. */
  public Class<? extends IDiagnosticConverter> bindIDiagnosticConverter() {
    return Finding.Converter.class;
  }

  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return SiteSerializer.class;
  }
}
