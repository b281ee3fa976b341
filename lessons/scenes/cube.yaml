# A cube with a lamp just in front of one face, and a coarse sphere that can take its place.
format: 1
camera: {position: [1.5, 2.1, 6.4], target: [0, 0.95, 0.3], fov: 31}
background: [0.07, 0.08, 0.11]
ambient: 0.6
lights:
  key: {label: Main light, type: point, position: [-0.2, 0.9, 1.6], color: [1, 0.95, 0.86]}
  fill: {label: Second light, type: directional, direction: [-3, -4, 0.5], color: [0.6, 0.72, 1], intensity: 0.35}
objects:
  cube:
    shape: cube
    segments: 1
    position: [0, 1, 0]
    material: {color: [0.2, 0.52, 0.9], ka: 0.25, kd: 0.7, ks: 0.7, shininess: 60}
  ball:
    shape: sphere
    segments: 12
    visible: false
    position: [0, 1.15, 0]
    scale: 1.15
    material: {color: [0.88, 0.24, 0.2], ka: 0.3, kd: 0.7, ks: 0.8, shininess: 150}
