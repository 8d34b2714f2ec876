/** The Score, Convergence and Runs views, and what all result views share. */
@NullMarked
package org.laydown.ui.views;

import org.jspecify.annotations.NullMarked;
