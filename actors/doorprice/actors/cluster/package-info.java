/** Hands out jobs to the workers of an Akka Cluster. It moves bytes and knows nothing of games. */
@NullMarked
package doorprice.actors.cluster;

import org.jspecify.annotations.NullMarked;
