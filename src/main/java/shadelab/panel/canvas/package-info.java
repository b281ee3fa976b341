/** Lines, text, plots and legends on a picture, through Java 2D, which needs no display. */
@Internal
@NullMarked
package shadelab.panel.canvas;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;
