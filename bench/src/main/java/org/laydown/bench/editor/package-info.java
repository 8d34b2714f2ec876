/** How soon the editor answers. */
@NullMarked
package org.laydown.bench.editor;

import org.jspecify.annotations.NullMarked;
