/** What can be proved about a site before any search. */
@NullMarked
package org.laydown.dsl.proof;

import org.jspecify.annotations.NullMarked;
