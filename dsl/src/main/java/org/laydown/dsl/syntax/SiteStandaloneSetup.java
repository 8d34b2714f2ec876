package org.laydown.dsl.syntax;

/** Registers the language with EMF, so that a resource set can load .site files. */
public class SiteStandaloneSetup extends SiteStandaloneSetupGenerated {}
