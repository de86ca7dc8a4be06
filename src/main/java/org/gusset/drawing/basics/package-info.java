/** The figures of the topic 'basics'. */
@NullMarked
package org.gusset.drawing.basics;

import org.jspecify.annotations.NullMarked;
