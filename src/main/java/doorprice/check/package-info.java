/** Checks a run's log with arithmetic of its own, so that it can catch a fault in the game's. */
@NullMarked
package doorprice.check;

import org.jspecify.annotations.NullMarked;
