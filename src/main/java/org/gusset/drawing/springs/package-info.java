/** The figures of the topic 'springs'. */
@NullMarked
package org.gusset.drawing.springs;

import org.jspecify.annotations.NullMarked;
