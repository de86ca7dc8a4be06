/** The permanent record of who changed which marks, when and why. */
@NullMarked
package org.gusset.audit;

import org.jspecify.annotations.NullMarked;
