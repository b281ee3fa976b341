/** Numbers read off frames: measures, shadow errors, costs, sweeps and timings. */
@Internal
@NullMarked
package shadelab.analysis.measure;

import org.jspecify.annotations.NullMarked;
import shadelab.support.Internal;
