/** The list of panels, and what goes into painting one and comes out. */
@Internal
@NullMarked
package shadelab.panel;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;
