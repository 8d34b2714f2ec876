/** Writes layouts into the text of a site, for the plan view. Not public API. */
@NullMarked
package org.laydown.dsl.editor.edits;

import org.jspecify.annotations.NullMarked;
