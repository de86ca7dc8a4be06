/** Starts the server, or says in one sentence why it cannot. */
@NullMarked
package org.gusset.launch;

import org.jspecify.annotations.NullMarked;
