/** Internal: the commands that solve instance files: solve and bench. */
@NullMarked
package io.ramplan.cli.solve;

import org.jspecify.annotations.NullMarked;
