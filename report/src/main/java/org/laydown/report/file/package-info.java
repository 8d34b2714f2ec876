/** Output files that are written whole or not at all. */
@NullMarked
package org.laydown.report.file;

import org.jspecify.annotations.NullMarked;
