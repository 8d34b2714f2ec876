/** Why a layout costs what it does, and how two layouts differ. */
@NullMarked
package org.laydown.report.explain;

import org.jspecify.annotations.NullMarked;
