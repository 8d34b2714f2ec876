/** The site editor. It adapts {@code org.laydown.dsl.editor} and decides nothing. */
@NullMarked
package org.laydown.ui.editor;

import org.jspecify.annotations.NullMarked;
