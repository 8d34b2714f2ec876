/** Search settings as users write them, in a solver block, a flag or a launch tab. */
@NullMarked
package org.laydown.dsl.settings;

import org.jspecify.annotations.NullMarked;
