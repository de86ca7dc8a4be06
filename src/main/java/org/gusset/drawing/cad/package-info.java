/** The figures of the topic 'cad'. */
@NullMarked
package org.gusset.drawing.cad;

import org.jspecify.annotations.NullMarked;
