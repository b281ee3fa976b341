/** Pictures of what is inside a frame: false-colour panels, plots, sections and overlays. */
@Internal
@NullMarked
package shadelab.panel;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;
