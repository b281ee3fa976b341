# One object under one lamp, for vertex shaders.
format: 1
camera: {position: [0, 1.8, 5.2], target: [0, 1, 0], fov: 28}
background: [0.07, 0.08, 0.11]
ambient: 0.7
lights:
  key: {label: Main light, type: point, position: [-3, 4, 4]}
objects:
  model:
    shape: sphere
    position: [0, 1, 0]
    material: {color: [0.2, 0.65, 0.5], ka: 0.3, kd: 0.7, ks: 0.7, shininess: 80}
