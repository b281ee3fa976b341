/** A painter for each panel. */
@Internal
@NullMarked
package shadelab.panel.painter;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;
