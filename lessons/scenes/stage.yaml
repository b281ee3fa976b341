# A cube and three balls on a wide floor, for trying kinds and colours of light.
format: 1
camera: {position: [0, 4.2, 7.5], target: [0, 0.4, 0], fov: 34}
background: [0.07, 0.08, 0.11]
ambient: 0.75
lights:
  key: {label: Main light, type: point, position: [0, 1.2, 0], direction: [0, -1, 0]}
objects:
  floor:
    shape: cylinder
    segments: 96
    position: [0, -0.04, 0]
    scale: [3, 0.04, 3]
    material: {color: [0.8, 0.82, 0.86], ka: 0.25, kd: 0.7, ks: 0}
  cube:
    shape: cube
    visible: false
    position: [0, 0.9, 0]
    rotation: [0, 32, 0]
    scale: 0.9
    material: {color: [0.95, 0.55, 0.25], ka: 0.3, kd: 0.85, ks: 0.2}
  white:
    shape: sphere
    visible: false
    position: [-1.6, 0.72, 0]
    scale: 0.72
    material: {color: 1, ka: 0.15, kd: 0.8, ks: 0.5, shininess: 120}
  yellow:
    shape: sphere
    visible: false
    position: [0, 0.72, 0.5]
    scale: 0.72
    material: {color: [1, 0.85, 0], ka: 0.15, kd: 0.8, ks: 0.5, shininess: 120}
  cyan:
    shape: sphere
    visible: false
    position: [1.6, 0.72, 0]
    scale: 0.72
    material: {color: [0, 0.85, 1], ka: 0.15, kd: 0.8, ks: 0.5, shininess: 120}
