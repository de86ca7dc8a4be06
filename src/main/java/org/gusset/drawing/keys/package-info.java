/** The figures of keys, keyways and splines. */
@NullMarked
package org.gusset.drawing.keys;

import org.jspecify.annotations.NullMarked;
