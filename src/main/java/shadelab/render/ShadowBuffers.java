package shadelab.render;

import shadelab.shadow.MapMask;
import shadelab.shadow.ShadowMap;
import shadelab.shadow.StencilMask;

/**
 * One light's shadow map and stencil, whatever the scene's method. Those that the picture uses are
 * the very ones that drew it.
 */
public record ShadowBuffers(
    OnDemand<ShadowMap> map, OnDemand<MapMask> lookup, OnDemand<StencilMask> stencil) {}
