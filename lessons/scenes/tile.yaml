# A matt white tile under a sun straight overhead. Its brightness is N·L, with nothing added.
format: 1
camera: {position: [2.6, 3.6, 5.2], target: [0, 1.1, 0], fov: 30}
background: [0.07, 0.08, 0.11]
ambient: 0
lights:
  sun: {label: Main light, type: directional, direction: [0, -1, 0]}
objects:
  tile:
    shape: plane
    position: [0, 1.1, 0]
    material: {color: 1, ka: 0.25, kd: 1, ks: 0}
  tree:
    model: builtin:models/tree.obj
    visible: false
    position: [0, -0.1, 0]
    scale: 1.2
    material: {ks: 0}
  teapot:
    model: builtin:models/teapot.obj
    visible: false
    position: [0, 0.35, 0]
    rotation: [0, 26, 0]
    scale: 1.4
    material: {color: [0.98, 0.72, 0.4], ka: 0.25, kd: 0.85, ks: 0}
shading: {model: lambert}
