/** Internal: the solver's benchmark, and the rivals that it is measured against. */
@NullMarked
package io.ramplan.bench;

import org.jspecify.annotations.NullMarked;
