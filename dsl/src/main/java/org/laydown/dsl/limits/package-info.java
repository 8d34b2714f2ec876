/** How large a site may be. */
@NullMarked
package org.laydown.dsl.limits;

import org.jspecify.annotations.NullMarked;
