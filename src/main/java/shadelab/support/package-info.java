/** Small tools that every layer needs: errors, limits, numbers as text, lists and threads. */
@Internal
@NullMarked
package shadelab.support;

import org.jspecify.annotations.NullMarked;
