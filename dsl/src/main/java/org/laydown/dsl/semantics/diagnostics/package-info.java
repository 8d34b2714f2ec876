/** What the checks report: codes, messages, related places and the data for quick fixes. */
@NullMarked
package org.laydown.dsl.semantics.diagnostics;

import org.jspecify.annotations.NullMarked;
