/** A study's means and tests, its tables, and its report for the terminal and the browser. */
@NullMarked
package doorprice.study.report;

import org.jspecify.annotations.NullMarked;
