/** Internal: the paper's instance files, and the JSON of a solve's result. */
@NullMarked
package io.ramplan.formats.instance;

import org.jspecify.annotations.NullMarked;
