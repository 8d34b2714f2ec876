/** Run As > Site Layout: the launch configuration, its tab, and the job that searches. */
@NullMarked
package org.laydown.ui.launch;

import org.jspecify.annotations.NullMarked;
