/** The figures of the topic 'couplings'. */
@NullMarked
package org.gusset.drawing.couplings;

import org.jspecify.annotations.NullMarked;
