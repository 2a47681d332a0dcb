/** Reading, validating and writing scenarios and their settings. */
@NullMarked
package doorprice.scenario;

import org.jspecify.annotations.NullMarked;
