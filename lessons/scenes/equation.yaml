# A ball between a warm lamp and a cool one, which starts switched off.
format: 1
camera: {position: [0, 1.8, 5.2], target: [0, 1, 0], fov: 28}
background: [0.07, 0.08, 0.11]
ambient: [0.6, 0.7, 0.9]
lights:
  key: {label: Main light, type: point, position: [-3, 4, 4], color: [1, 0.95, 0.86]}
  fill: {label: Second light, type: point, position: [4, 1, 2], color: [0.3, 0.45, 0.8], on: false}
objects:
  model:
    shape: sphere
    segments: 64
    position: [0, 1, 0]
    material: {color: [0.9, 0.35, 0.22], ka: 0.35, kd: 0.7, ks: 0.6, shininess: 40}
