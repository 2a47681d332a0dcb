/** The rules of play, as plain Java that the actors call. */
@NullMarked
package doorprice.game;

import org.jspecify.annotations.NullMarked;
