/** Streams, messages, the progress line and exit statuses. */
@NullMarked
package org.laydown.cli.console;

import org.jspecify.annotations.NullMarked;
