/**
 * What the built-in solvers share, and a plugin sees too: vector arithmetic on the fastest kernels
 * that the machine has, an updatable Cholesky factor, and a few routines. Gram products are {@link
 * org.lariat.api.oracle.Columns#gram}. Nothing here checks lengths or is safe across threads,
 * except that static methods keep no state.
 */
@NullMarked
package org.lariat.linalg.toolkit;

import org.jspecify.annotations.NullMarked;
