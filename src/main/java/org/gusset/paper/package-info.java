/** Homework on paper: printing each student's own, and marking it from a sheet of their answers. */
@NullMarked
package org.gusset.paper;

import org.jspecify.annotations.NullMarked;
