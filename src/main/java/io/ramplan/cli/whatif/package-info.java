/** Internal: the commands that answer planners' questions: simulate, staff, study and day. */
@NullMarked
package io.ramplan.cli.whatif;

import org.jspecify.annotations.NullMarked;
