/** Internal: the commands that run or read the live service. */
@NullMarked
package io.ramplan.cli.service;

import org.jspecify.annotations.NullMarked;
