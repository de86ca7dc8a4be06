/** Turns the TeX that lecturers write into MathML Core. */
@NullMarked
package org.gusset.calc.tex;

import org.jspecify.annotations.NullMarked;
