/** Installs the plug-in into a fresh Eclipse and runs the workbench tests in it. */
@NullMarked
package org.laydown.ui.runner;

import org.jspecify.annotations.NullMarked;
