/** Internal: what commands print and save. */
@NullMarked
package io.ramplan.cli.console;

import org.jspecify.annotations.NullMarked;
