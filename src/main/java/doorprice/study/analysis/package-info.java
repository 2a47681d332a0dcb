/** What the games of a sweep, a tournament or the paper's study add up to. */
@NullMarked
package doorprice.study.analysis;

import org.jspecify.annotations.NullMarked;
