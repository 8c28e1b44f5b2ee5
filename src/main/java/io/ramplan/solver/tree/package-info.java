/** Internal: the nodes of the search tree, and how each is solved. */
@NullMarked
package io.ramplan.solver.tree;

import org.jspecify.annotations.NullMarked;
