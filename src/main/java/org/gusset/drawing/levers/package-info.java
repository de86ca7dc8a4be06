/** The figures of the topic 'levers'. */
@NullMarked
package org.gusset.drawing.levers;

import org.jspecify.annotations.NullMarked;
