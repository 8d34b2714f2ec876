/** What a report says, as sentences and tables, whatever the format. */
@NullMarked
package org.laydown.report.content;

import org.jspecify.annotations.NullMarked;
