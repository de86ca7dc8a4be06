/** Sets out a solution as a textbook would, in MathML. */
@NullMarked
package org.gusset.calc.working;

import org.jspecify.annotations.NullMarked;
