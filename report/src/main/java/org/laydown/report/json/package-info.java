/** Reports as JSON, and layouts read back from them. */
@NullMarked
package org.laydown.report.json;

import org.jspecify.annotations.NullMarked;
