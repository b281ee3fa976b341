/** The window's state and the threads that work for it. Nothing here touches a control. */
@Internal
@NullMarked
package shadelab.ui.model;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;
