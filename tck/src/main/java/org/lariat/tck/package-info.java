/**
 * The test kit. For a plugin, extend {@link org.lariat.tck.SolverContract}, {@link
 * org.lariat.tck.LossContract} or {@link org.lariat.tck.PenaltyContract}; for an oracle, {@link
 * org.lariat.tck.FunctionContract} or {@link org.lariat.tck.OperatorContract}.
 */
@NullMarked
package org.lariat.tck;

import org.jspecify.annotations.NullMarked;
