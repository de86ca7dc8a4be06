/** The formula language: one tree that is parsed once, then checked, evaluated and typeset. */
@NullMarked
package org.gusset.calc.formula;

import org.jspecify.annotations.NullMarked;
