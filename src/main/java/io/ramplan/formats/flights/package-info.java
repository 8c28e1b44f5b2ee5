/** Internal: flight lists, as boards, timetables and handlers' sheets write them. */
@NullMarked
package io.ramplan.formats.flights;

import org.jspecify.annotations.NullMarked;
