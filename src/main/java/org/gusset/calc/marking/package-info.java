/** Marks typed answers against a method, with follow-through and free size choices. */
@NullMarked
package org.gusset.calc.marking;

import org.jspecify.annotations.NullMarked;
