# One glossy ball under one lamp, with a teapot and a polished floor that can take its place.
format: 1
camera: {position: [0, 1.8, 5.2], target: [0, 1, 0], fov: 28}
background: [0.07, 0.08, 0.11]
ambient: 0.7
lights:
  key: {label: Main light, type: point, position: [-4, 5, 5]}
objects:
  ball:
    shape: sphere
    segments: 96
    position: [0, 1, 0]
    material: {color: [0.16, 0.45, 0.88], ka: 0.3, kd: 0.6, ks: 0.7, shininess: 40}
  teapot:
    model: builtin:models/teapot.obj
    visible: false
    position: [0, 0.3, 0]
    scale: 1.25
    material: {color: [1, 0.74, 0.26], ka: 0.25, kd: 0.7, ks: 0.6, shininess: 80}
  floor:
    shape: plane
    visible: false
    scale: 30
    material: {color: [0.16, 0.35, 0.6], ka: 0.3, kd: 0.5, ks: [1, 0.85, 0.6], shininess: 60}
