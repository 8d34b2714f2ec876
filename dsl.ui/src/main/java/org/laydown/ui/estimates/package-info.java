/** Solving a site at its three estimates, and the view that sets the layouts side by side. */
@NullMarked
package org.laydown.ui.estimates;

import org.jspecify.annotations.NullMarked;
