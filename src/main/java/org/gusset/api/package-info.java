/** The JSON API for solving, marking and reading answers. */
@NullMarked
package org.gusset.api;

import org.jspecify.annotations.NullMarked;
