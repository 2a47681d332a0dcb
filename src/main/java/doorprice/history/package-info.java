/** A run or a study as a list of games and their rounds. */
@NullMarked
package doorprice.history;

import org.jspecify.annotations.NullMarked;
