/** What a station remembers, one entry per flight, worker, team and so on. Internal. */
@NullMarked
package io.ramplan.dispatch.state;

import org.jspecify.annotations.NullMarked;
