/** The window: its frame, its menus and its themes. */
@Internal
@NullMarked
package shadelab.ui;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;
