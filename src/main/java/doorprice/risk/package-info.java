/** Quality samples, the requirement rows made from them, and statistical checks. */
@NullMarked
package doorprice.risk;

import org.jspecify.annotations.NullMarked;
