/** The side views: textbook drawings, worked out from the real scene. */
@Internal
@NullMarked
package shadelab.panel.side;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;
