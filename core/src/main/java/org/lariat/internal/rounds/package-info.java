/** Wide data and the logistic loss: passes sum gradients and Hessians, and steps come between. */
@NullMarked
package org.lariat.internal.rounds;

import org.jspecify.annotations.NullMarked;
