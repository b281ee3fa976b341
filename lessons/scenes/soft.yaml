# A tall post and a hovering ball: blockers both near the floor and far from it.
format: 1
camera: {position: [-1.2, 5.2, 5.6], target: [-0.2, 0.55, 0], fov: 29}
background: [0.07, 0.08, 0.11]
ambient: 0.7
lights:
  key:
    label: Main light
    type: spot
    position: [-5, 6, 1]
    direction: [5, -6, -1]
    color: [1, 0.95, 0.86]
    intensity: 1.2
    angle: 34
objects:
  post:
    shape: cube
    position: [-1.2, 1, 0.7]
    scale: [0.2, 1, 0.2]
    material: {color: [0.2, 0.52, 0.9], ka: 0.6, kd: 0.65, ks: 0.2}
  ball:
    shape: sphere
    position: [-0.5, 1.3, -0.6]
    scale: 0.32
    material: {color: [0.9, 0.32, 0.22], ka: 0.35, kd: 0.75, ks: 0.5, shininess: 60}
  floor:
    shape: cylinder
    segments: 96
    position: [0, -0.04, 0]
    scale: [2.8, 0.04, 2.8]
    material: {color: [0.66, 0.7, 0.78], ka: 0.3, kd: 0.8, ks: 0}
shadows: {method: ray, map: {size: 384}}
