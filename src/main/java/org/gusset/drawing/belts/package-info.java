/** The figures of the topic 'belts'. */
@NullMarked
package org.gusset.drawing.belts;

import org.jspecify.annotations.NullMarked;
