/** The {@code laydown ide} command. */
@NullMarked
package org.laydown.updatesite.ide;

import org.jspecify.annotations.NullMarked;
