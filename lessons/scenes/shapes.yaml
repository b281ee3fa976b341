# Shapes whose normals are easy to get wrong, shown one at a time.
format: 1
camera: {position: [3.6, 3.9, 6], target: [0, 0.95, 0], fov: 30}
background: [0.07, 0.08, 0.11]
ambient: 0.6
lights:
  key: {label: Main light, type: point, position: [-2, 7, 6], color: [1, 0.95, 0.86]}
  fill: {label: Second light, type: directional, direction: [-5, -1, 1], color: [0.55, 0.68, 1], intensity: 0.4}
objects:
  cube:
    shape: cube
    position: [0, 1, 0]
    material: {color: [0.3, 0.75, 0.62], ka: 0.3, kd: 0.75, ks: 0.35, shininess: 50}
  block:
    model: builtin:models/block.obj
    visible: false
    material: {color: [0.3, 0.75, 0.62], ka: 0.3, kd: 0.75, ks: 0.35, shininess: 50}
  ring:
    shape: torus
    segments: 12
    visible: false
    position: [0, 1, 0]
    scale: 1.55
    material: {color: [0.3, 0.75, 0.62], ka: 0.3, kd: 0.75, ks: 0.6, shininess: 40}
  drum:
    shape: cylinder
    segments: 16
    visible: false
    position: [0, 1, 0]
    scale: [1.2, 0.9, 1.2]
    material: {color: [0.3, 0.75, 0.62], ka: 0.3, kd: 0.75, ks: 0.35, shininess: 50}
  teapot:
    model: builtin:models/teapot.obj
    visible: false
    position: [0, 0.1, 0]
    rotation: [0, 31, 0]
    scale: 1.6
    material: {color: [0.3, 0.75, 0.62], ka: 0.3, kd: 0.75, ks: 0.6, shininess: 60}
