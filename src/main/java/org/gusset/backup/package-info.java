/** Copies the whole database to one file, and back. It works from the schema, and needs no running server. */
@NullMarked
package org.gusset.backup;

import org.jspecify.annotations.NullMarked;
