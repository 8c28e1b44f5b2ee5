/** Internal: the options that several commands share. */
@NullMarked
package io.ramplan.cli.options;

import org.jspecify.annotations.NullMarked;
