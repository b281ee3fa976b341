# A polygon and a chequered floor in their own colours, with no lighting to confuse matters.
format: 1
camera: {position: [0, 0, 4.6], target: [0, 0, 0], fov: 28}
background: [0.07, 0.08, 0.11]
ambient: 1
lights: {}
objects:
  polygon:
    shape: polygon
    segments: 8
    material: {ka: 1, kd: 0, ks: 0}
  floor:
    shape: plane
    visible: false
    scale: 2
    material: {ka: 1, kd: 0, ks: 0, texture: 'builtin:models/chequer.png'}
