/** Who people are, and how they prove it: accounts, passwords, sign-ins and tokens. */
@NullMarked
package org.gusset.accounts;

import org.jspecify.annotations.NullMarked;
