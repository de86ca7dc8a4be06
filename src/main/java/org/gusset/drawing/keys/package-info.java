/** The figures of the topic 'keys'. */
@NullMarked
package org.gusset.drawing.keys;

import org.jspecify.annotations.NullMarked;
