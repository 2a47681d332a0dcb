/** The page that shows negotiations, live or recorded: its server, and its one-file export. */
@NullMarked
package doorprice.web;

import org.jspecify.annotations.NullMarked;
