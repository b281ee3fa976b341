/** Times the renderer against Mesa llvmpipe. It is no part of the jar. */
package shadelab.bench;
