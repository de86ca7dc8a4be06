/** Changing a question that students have already been given. */
@NullMarked
package org.gusset.revision;

import org.jspecify.annotations.NullMarked;
