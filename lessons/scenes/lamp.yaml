# The statue under one lamp, 4 units from its chest.
format: 1
camera: {position: [0.7, 1.6, 4.6], target: [0, 1.02, 0], fov: 28}
background: [0.07, 0.08, 0.11]
ambient: 0.3
lights:
  lamp: {label: Main light, type: point, position: [-1.92, 2.92, 2.94], color: [1, 0.95, 0.86]}
objects:
  statue:
    model: builtin:models/statue.obj
    material: {texture: none, color: [0.95, 0.85, 0.72], ka: 0.2, kd: 0.85, ks: 0.15, shininess: 60}
