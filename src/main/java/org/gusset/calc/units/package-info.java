/** Dimensions, units and quantities. Values are held in SI base units. */
@NullMarked
package org.gusset.calc.units;

import org.jspecify.annotations.NullMarked;
