/** Lists the uses of a name in the Search view. */
@NullMarked
package org.laydown.ui.references;

import org.jspecify.annotations.NullMarked;
