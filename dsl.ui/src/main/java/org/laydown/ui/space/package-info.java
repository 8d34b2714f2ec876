/** The difference between sites of locations and grid sites. No other package tests for it. */
@NullMarked
package org.laydown.ui.space;

import org.jspecify.annotations.NullMarked;
