/** The figures of the topic 'joints'. */
@NullMarked
package org.gusset.drawing.joints;

import org.jspecify.annotations.NullMarked;
