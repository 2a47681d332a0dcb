/** A run or a study as tidy CSV tables, with a dictionary of their columns. */
@NullMarked
package doorprice.export;

import org.jspecify.annotations.NullMarked;
