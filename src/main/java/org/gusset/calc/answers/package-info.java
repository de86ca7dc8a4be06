/** Reads answers as students type them, or says why it cannot. */
@NullMarked
package org.gusset.calc.answers;

import org.jspecify.annotations.NullMarked;
