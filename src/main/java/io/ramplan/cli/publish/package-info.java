/** Internal: the publish command. */
@NullMarked
package io.ramplan.cli.publish;

import org.jspecify.annotations.NullMarked;
