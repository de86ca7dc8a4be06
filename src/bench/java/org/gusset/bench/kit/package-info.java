/** What the benchmarks and drills share. */
@NullMarked
package org.gusset.bench.kit;

import org.jspecify.annotations.NullMarked;
