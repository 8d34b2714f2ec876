/** The editor services over the Language Server Protocol. */
@NullMarked
package org.laydown.dsl.lsp;

import org.jspecify.annotations.NullMarked;
