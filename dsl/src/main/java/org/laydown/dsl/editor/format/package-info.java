/** The one layout of a site's text. */
@NullMarked
package org.laydown.dsl.editor.format;

import org.jspecify.annotations.NullMarked;
