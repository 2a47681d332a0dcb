/** Text files and tables as people save them: any usual encoding, separator and number style. */
@NullMarked
package doorprice.scenario.table;

import org.jspecify.annotations.NullMarked;
