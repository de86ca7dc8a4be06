/** Concept questions as data: reading, shuffling and marking them. */
@NullMarked
package org.gusset.calc.concepts;

import org.jspecify.annotations.NullMarked;
