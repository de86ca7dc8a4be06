/** The figures of the topic 'bearings'. */
@NullMarked
package org.gusset.drawing.bearings;

import org.jspecify.annotations.NullMarked;
