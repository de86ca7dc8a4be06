/** What a class's work on a set tells its lecturer. */
@NullMarked
package org.gusset.insight;

import org.jspecify.annotations.NullMarked;
