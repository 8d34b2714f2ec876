/** Controls that several views and dialogs share. */
@NullMarked
package org.laydown.ui.widgets;

import org.jspecify.annotations.NullMarked;
