/** Comparisons of algorithms, and sweeps of their parameters, in every format. */
@NullMarked
package org.laydown.report.compare;

import org.jspecify.annotations.NullMarked;
