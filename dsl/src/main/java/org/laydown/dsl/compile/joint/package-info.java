/** Rules whose matches no table can hold, as circuits that recompute only what a move changes. */
@NullMarked
package org.laydown.dsl.compile.joint;

import org.jspecify.annotations.NullMarked;
