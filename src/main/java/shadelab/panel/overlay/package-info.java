/** Wireframes, normals, frusta and volumes drawn over a frame. */
@Internal
@NullMarked
package shadelab.panel.overlay;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;
