/** An airport's flight board, as the flights of a day that is over. Internal. */
@NullMarked
package io.ramplan.formats.board;

import org.jspecify.annotations.NullMarked;
