/** The figures of cotter and knuckle joints, turnbuckles and shrink fits. */
@NullMarked
package org.gusset.drawing.joints;

import org.jspecify.annotations.NullMarked;
