/** The functions and operators that have names, with their options. */
@NullMarked
package org.lariat.problems.internal.catalogue;

import org.jspecify.annotations.NullMarked;
