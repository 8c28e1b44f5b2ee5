/** Internal: the paper's comparison of travel assumptions. */
@NullMarked
package io.ramplan.study;

import org.jspecify.annotations.NullMarked;
