/** Step 4: the parts that statements are compiled with: matrices, formulas, terms and proofs. */
package org.laydown.dsl.compile;
