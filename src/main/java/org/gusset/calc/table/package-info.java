/** Data-book tables. */
@NullMarked
package org.gusset.calc.table;

import org.jspecify.annotations.NullMarked;
