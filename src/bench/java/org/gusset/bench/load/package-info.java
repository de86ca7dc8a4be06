/** The packaged server under load, over HTTP. */
@NullMarked
package org.gusset.bench.load;

import org.jspecify.annotations.NullMarked;
