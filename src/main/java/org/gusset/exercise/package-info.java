/** Draws, marks and shows one problem or concept question, with no set, student or database. */
@NullMarked
package org.gusset.exercise;

import org.jspecify.annotations.NullMarked;
