/** Drills that kill the server or its database under load, and then look for lost work. */
@NullMarked
package org.gusset.bench.faults;

import org.jspecify.annotations.NullMarked;
