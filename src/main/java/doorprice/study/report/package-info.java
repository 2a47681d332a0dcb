/** Results as CSV files and as HTML pages that need no script and no network. */
@NullMarked
package doorprice.study.report;

import org.jspecify.annotations.NullMarked;
