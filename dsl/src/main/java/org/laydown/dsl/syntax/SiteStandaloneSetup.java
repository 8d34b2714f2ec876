package org.laydown.dsl.syntax;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.ServiceLoader;

/** Registers the language with EMF, so that a resource set can load .site files. */
public class SiteStandaloneSetup extends SiteStandaloneSetupGenerated {
  /** The whole module is found as a service, because it depends on this package. */
  @Override
  public Injector createInjector() {
    return Guice.createInjector(
        ServiceLoader.load(SiteRuntimeModule.class, SiteRuntimeModule.class.getClassLoader())
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "The jar of laydown-dsl has lost its META-INF/services. Keep that folder when you repack it.")));
  }
}
