/** The indented outline that all catalogue files are written in, and its errors. */
@NullMarked
package org.gusset.calc.text;

import org.jspecify.annotations.NullMarked;
