/** The catalogue of columns: what tables say about a game, a round and a line. */
@NullMarked
package doorprice.columns;

import org.jspecify.annotations.NullMarked;
