/** A run's events and summary: their types, and writing and reading them. */
@NullMarked
package doorprice.journal;

import org.jspecify.annotations.NullMarked;
