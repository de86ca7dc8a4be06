/** Students' queries about their marks, and the replies. */
@NullMarked
package org.gusset.queries;

import org.jspecify.annotations.NullMarked;
