/** Users' own policies: a Java source file, a jar, or a program that speaks JSON lines. */
@NullMarked
package doorprice.plugin;

import org.jspecify.annotations.NullMarked;
