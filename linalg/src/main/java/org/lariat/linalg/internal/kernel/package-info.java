/** The inner loops, in plain Java and on the Vector API. Not part of the supported API. */
@NullMarked
package org.lariat.linalg.internal.kernel;

import org.jspecify.annotations.NullMarked;
