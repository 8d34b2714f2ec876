/** Loads and saves a site's text in the encoding that its file has. */
@NullMarked
package org.laydown.ui.storage;

import org.jspecify.annotations.NullMarked;
