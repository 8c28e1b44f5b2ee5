/** Internal: the fit command. */
@NullMarked
package io.ramplan.cli.fit;

import org.jspecify.annotations.NullMarked;
