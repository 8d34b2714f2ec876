/** Drawings as SVG, and reports as self-contained web pages. */
@NullMarked
package org.laydown.report.web;

import org.jspecify.annotations.NullMarked;
