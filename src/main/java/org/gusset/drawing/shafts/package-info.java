/** The figures of the topic 'shafts'. */
@NullMarked
package org.gusset.drawing.shafts;

import org.jspecify.annotations.NullMarked;
