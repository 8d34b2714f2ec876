/** The editor services over the Language Server Protocol. */
@NullMarked
package org.laydown.dsl.editor.lsp;

import org.jspecify.annotations.NullMarked;
