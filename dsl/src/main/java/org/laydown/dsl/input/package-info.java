/** Step 1: from a user's files to text, tables and drawings. */
package org.laydown.dsl.input;
