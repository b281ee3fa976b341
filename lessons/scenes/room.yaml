# A furnished room with a bare lamp in the middle.
format: 1
camera: {position: [3.4, 2.2, 3.6], target: [0, 1.4, 0], fov: 62}
background: [0.07, 0.08, 0.11]
ambient: 0.7
lights:
  lamp:
    label: Main light
    type: point
    position: [0, 1.9, 0]
    direction: [0, -1, 0]
    color: [1, 0.93, 0.8]
    intensity: 0.85
objects:
  room:
    model: builtin:models/room.obj
shadows: {method: map, map: {size: 512, bias: 0.002}}
