/** Courses, their members and their join codes. */
@NullMarked
package org.gusset.courses;

import org.jspecify.annotations.NullMarked;
