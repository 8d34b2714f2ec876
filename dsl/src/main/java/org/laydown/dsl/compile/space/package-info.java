/** All that differs between a site of locations and a grid site, behind {@link SiteSpace}. */
@NullMarked
package org.laydown.dsl.compile.space;

import org.jspecify.annotations.NullMarked;
