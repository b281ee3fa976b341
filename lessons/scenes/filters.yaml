# A post and a hovering ball under a spot light whose map has fixed planes. The lab's own shadows are off.
format: 1
camera: {position: [0.6, 6, 5.4], target: [0.25, 0.4, 0], fov: 33}
background: [0.07, 0.08, 0.11]
ambient: 0.7
lights:
  key:
    label: Main light
    type: spot
    position: [-4, 6, 1]
    direction: [4, -6, -1]
    angle: 30
    frustum: {fit: false, near: 3, far: 14, fov: 50}
objects:
  post:
    shape: cube
    position: [-0.9, 1.1, 0.7]
    rotation: [0, -40, 0]
    scale: [0.2, 1.1, 0.2]
    material: {color: [0.25, 0.55, 0.92]}
  ball:
    shape: sphere
    segments: 32
    position: [-0.5, 1.3, -0.6]
    scale: 0.36
    material: {color: [0.92, 0.36, 0.24]}
  floor:
    shape: cylinder
    segments: 64
    position: [0.2, -0.04, 0]
    scale: [2.3, 0.04, 2.3]
    material: {color: [0.72, 0.75, 0.82]}
  room:
    model: builtin:models/room.obj
    visible: false
shadows: {method: none, map: {size: 256}}
