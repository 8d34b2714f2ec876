/** Writes a site from files of other kinds. */
@NullMarked
package org.laydown.dsl.importing;

import org.jspecify.annotations.NullMarked;
