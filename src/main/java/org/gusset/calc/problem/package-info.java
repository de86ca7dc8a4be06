/** Problems, the variants drawn from them, and the questions that students see. */
@NullMarked
package org.gusset.calc.problem;

import org.jspecify.annotations.NullMarked;
