/** Projection, clipping, coverage, depth and interpolation: one rasterizer for every pass. */
@Internal
@NullMarked
package shadelab.raster;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;
