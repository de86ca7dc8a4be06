/** This installation's settings, its clock, and the secrets and private files that it makes. */
@NullMarked
package org.gusset.site;

import org.jspecify.annotations.NullMarked;
