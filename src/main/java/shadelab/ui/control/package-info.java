/** Small widgets, and the controls that are made from the parameter table. */
@Internal
@NullMarked
package shadelab.ui.control;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;
