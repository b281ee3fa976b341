/** The pictures in the window: the views, what is drawn over them, the panels and the inspector. */
@Internal
@NullMarked
package shadelab.ui.view;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;
