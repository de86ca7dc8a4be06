/** Design methods: their lines, their reader, and the plan of work for one choice of options. */
@NullMarked
package org.gusset.calc.method;

import org.jspecify.annotations.NullMarked;
