/** The public pricing interface and the built-in policies. */
@NullMarked
package doorprice.policy;

import org.jspecify.annotations.NullMarked;
