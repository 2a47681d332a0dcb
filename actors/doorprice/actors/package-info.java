/** The agents as Akka actors; the only code that imports Akka. */
@NullMarked
package doorprice.actors;

import org.jspecify.annotations.NullMarked;
