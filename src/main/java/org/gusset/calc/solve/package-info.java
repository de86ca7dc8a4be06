/** Works a method through for one set of inputs. */
@NullMarked
package org.gusset.calc.solve;

import org.jspecify.annotations.NullMarked;
