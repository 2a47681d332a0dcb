/** The one table model, with its units, and how it is written as text, CSV, JSON and HTML. */
@NullMarked
package doorprice.report;

import org.jspecify.annotations.NullMarked;
