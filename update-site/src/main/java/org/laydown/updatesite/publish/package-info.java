/** Assembles Laydown's bundles and feature, and publishes them as a p2 repository. */
@NullMarked
package org.laydown.updatesite.publish;

import org.jspecify.annotations.NullMarked;
