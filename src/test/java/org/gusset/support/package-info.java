/** What tests share: fixtures, an HTTP client, a browser, a movable clock and the packaged server. */
@NullMarked
package org.gusset.support;

import org.jspecify.annotations.NullMarked;
