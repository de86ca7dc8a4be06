/** The front page. */
@NullMarked
package org.gusset.home;

import org.jspecify.annotations.NullMarked;
