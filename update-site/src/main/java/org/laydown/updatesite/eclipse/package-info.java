/** Makes an Eclipse from Maven's jars, and runs it. */
@NullMarked
package org.laydown.updatesite.eclipse;

import org.jspecify.annotations.NullMarked;
