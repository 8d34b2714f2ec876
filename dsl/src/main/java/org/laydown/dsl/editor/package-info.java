/**
 * What an editor offers for a site, on text and offsets. The Eclipse plug-in and the language
 * server both adapt {@link org.laydown.dsl.editor.SiteDocument}. Not public API.
 */
@NullMarked
package org.laydown.dsl.editor;

import org.jspecify.annotations.NullMarked;
