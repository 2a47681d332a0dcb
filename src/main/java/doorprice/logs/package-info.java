/** Questions about a recorded run. Memory use does not grow with the length of the log. */
@NullMarked
package doorprice.logs;

import org.jspecify.annotations.NullMarked;
