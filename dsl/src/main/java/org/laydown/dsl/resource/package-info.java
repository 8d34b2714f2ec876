/**
 * A site as an Xtext resource, for programs that work with EMF. The command and the editor do not
 * use this package.
 *
 * <p>{@link org.laydown.dsl.resource.Linker} sets the cross-references from the symbol table.
 * {@link org.laydown.dsl.resource.Printer} writes a model by the grammar, and keeps the text of
 * whatever has not changed. {@link org.laydown.dsl.resource.SiteChecks} analyses that text and puts
 * each finding on its object. Nothing here knows any one statement.
 */
@NullMarked
package org.laydown.dsl.resource;

import org.jspecify.annotations.NullMarked;
