/** The way from a parsed text to a site, and the warnings about a site as a whole. */
@NullMarked
package org.laydown.dsl.analysis;

import org.jspecify.annotations.NullMarked;
