/** The figures of hand levers and bell cranks. */
@NullMarked
package org.gusset.drawing.levers;

import org.jspecify.annotations.NullMarked;
