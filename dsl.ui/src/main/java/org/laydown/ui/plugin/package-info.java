/** What all parts of the plug-in share. */
@NullMarked
package org.laydown.ui.plugin;

import org.jspecify.annotations.NullMarked;
