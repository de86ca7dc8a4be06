/** Practice on fresh numbers and concept questions, and each student's progress. */
@NullMarked
package org.gusset.practice;

import org.jspecify.annotations.NullMarked;
