/** What the certificates share: sizes to judge errors by, which follow the data's units. */
@NullMarked
package org.lariat.problems.internal.proof;

import org.jspecify.annotations.NullMarked;
