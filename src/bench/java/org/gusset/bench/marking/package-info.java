/** Marking in process, timed by JMH. */
@NullMarked
package org.gusset.bench.marking;

import org.jspecify.annotations.NullMarked;
