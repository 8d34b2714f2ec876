/** What is drawn on a plan, as changes of single statements in the text. */
@NullMarked
package org.laydown.dsl.editor.drafting;

import org.jspecify.annotations.NullMarked;
