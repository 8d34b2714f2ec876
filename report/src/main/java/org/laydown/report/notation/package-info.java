/** Numbers and users' text, written the same way in every format. */
@NullMarked
package org.laydown.report.notation;

import org.jspecify.annotations.NullMarked;
