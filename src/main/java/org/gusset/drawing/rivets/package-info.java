/** The figures of the topic 'rivets'. */
@NullMarked
package org.gusset.drawing.rivets;

import org.jspecify.annotations.NullMarked;
