/** Reads and writes OSGi bundles and the folders that hold them. */
@NullMarked
package org.laydown.updatesite.bundle;

import org.jspecify.annotations.NullMarked;
