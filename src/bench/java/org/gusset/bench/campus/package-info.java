/** Made-up classes, the students who work in them, and the audit of what they sent. */
@NullMarked
package org.gusset.bench.campus;

import org.jspecify.annotations.NullMarked;
