/** Games and commands for another program, in JSON lines. */
@NullMarked
package doorprice.session;

import org.jspecify.annotations.NullMarked;
