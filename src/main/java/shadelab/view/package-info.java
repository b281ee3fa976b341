/**
 * Linked views of a scene with their panels, pin and animation, and their picture as one figure.
 */
@Internal
@NullMarked
package shadelab.view;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;
