/** Questions about a run or a study. Memory use does not grow with the length of the log. */
@NullMarked
package doorprice.logs;

import org.jspecify.annotations.NullMarked;
