/** Plays many games, here or on workers, into a folder that survives any stop. */
@NullMarked
package doorprice.study;

import org.jspecify.annotations.NullMarked;
