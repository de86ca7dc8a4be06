/** A student's work on a set: variants, drafts, hints, submissions and scores. */
@NullMarked
package org.gusset.homework;

import org.jspecify.annotations.NullMarked;
