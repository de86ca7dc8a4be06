/** The figures of the topic 'gears'. */
@NullMarked
package org.gusset.drawing.gears;

import org.jspecify.annotations.NullMarked;
