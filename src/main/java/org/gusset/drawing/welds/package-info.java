/** The figures of the topic 'welds'. */
@NullMarked
package org.gusset.drawing.welds;

import org.jspecify.annotations.NullMarked;
