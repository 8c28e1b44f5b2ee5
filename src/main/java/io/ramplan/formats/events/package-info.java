/** Events as JSON, one a line. Internal: it may change in any release. */
@NullMarked
package io.ramplan.formats.events;

import org.jspecify.annotations.NullMarked;
