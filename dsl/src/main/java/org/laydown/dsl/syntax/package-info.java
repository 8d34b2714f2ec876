/**
 * From text to the EMF model of a site, with syntax errors in the user's words.
 *
 * <p>{@link org.laydown.dsl.syntax.Lexer} cuts the text into tokens. {@link
 * org.laydown.dsl.syntax.Recognizer} walks the grammar over them, tells keywords from names and
 * sets broken statements aside. Xtext's generated parser builds the model from the rest.
 */
@NullMarked
package org.laydown.dsl.syntax;

import org.jspecify.annotations.NullMarked;
