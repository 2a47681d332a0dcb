/** Units as people write them, and their conversion to dry short tons, dollars and miles. */
@NullMarked
package doorprice.scenario.unit;

import org.jspecify.annotations.NullMarked;
