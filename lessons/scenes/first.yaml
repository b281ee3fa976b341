# A teapot under a sun, for a first shader.
format: 1
camera: {position: [0, 1.5, 5.2], target: [0, 0, 0], fov: 28}
background: [0.07, 0.08, 0.11]
ambient: 0.7
lights:
  sun: {label: Main light, type: directional, direction: [5, -5, -4]}
objects:
  model:
    model: builtin:models/teapot.obj
    position: [0, -0.7, 0]
    scale: 1.15
    material: {color: [1, 0.55, 0.2], ka: 0.3, kd: 0.8, ks: 0.4, shininess: 60}
