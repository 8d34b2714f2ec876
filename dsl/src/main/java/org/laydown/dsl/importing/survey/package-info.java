/** Guesses a first site from a survey drawing, for {@code laydown import} and the wizard. */
@NullMarked
package org.laydown.dsl.importing.survey;

import org.jspecify.annotations.NullMarked;
