# A ball under a sun, with light encoded for the screen, since these shaders work in real amounts of it.
format: 1
camera: {position: [0, 1.8, 5.2], target: [0, 1, 0], fov: 28}
background: [0.012, 0.014, 0.022]
lights:
  sun: {label: Main light, type: directional, direction: [3, -4, -4]}
objects:
  model:
    shape: sphere
    segments: 64
    position: [0, 1, 0]
    material: {color: [0.7, 0.12, 0.06]}
output: {srgb: true}
