/** The searches since Eclipse started, and which layout the views show. It holds no widgets. */
@NullMarked
package org.laydown.ui.runs;

import org.jspecify.annotations.NullMarked;
