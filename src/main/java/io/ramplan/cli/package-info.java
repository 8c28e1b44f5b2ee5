/**
 * The commands, and the wiring of all the other packages. Internal: it may change in any release.
 */
@NullMarked
package io.ramplan.cli;

import org.jspecify.annotations.NullMarked;
