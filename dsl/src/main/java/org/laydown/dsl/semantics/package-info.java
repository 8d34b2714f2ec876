/** Step 3: what a model's names stand for, what they declare, and what is wrong with them. */
package org.laydown.dsl.semantics;
