/** Tons and dollars by line: picked, grouped, compared and sorted. */
@NullMarked
package doorprice.ledger;

import org.jspecify.annotations.NullMarked;
