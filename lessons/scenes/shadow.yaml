# A floor under a spot light, with things to cast shadows on it one at a time.
format: 1
camera: {position: [0, 3.1, 5.9], target: [0.35, 0.68, -0.1], fov: 26}
background: [0.07, 0.08, 0.11]
ambient: 0.7
lights:
  key:
    label: Main light
    type: spot
    position: [-4, 5.5, 2.6]
    direction: [4, -5.2, -2.6]
    color: [1, 0.95, 0.86]
    intensity: 1.15
    angle: 27
objects:
  statue:
    model: builtin:models/statue.obj
    position: [-0.3, 0, 0.2]
    rotation: [0, -18, 0]
    scale: 0.9
    material: {texture: none, color: [0.95, 0.76, 0.58], ka: 0.3, kd: 0.75, ks: 0.2, shininess: 50}
  dragon:
    model: builtin:models/dragon.obj
    visible: false
    position: [0.25, 0, 0.1]
    scale: 1.15
    rotation: [0, 195, 0]
    material: {color: [0.35, 0.75, 0.55], ka: 0.3, kd: 0.75, ks: 0.35, shininess: 60}
  ball:
    shape: sphere
    segments: 64
    visible: false
    position: [0, 0.6, 0]
    scale: 0.6
    material: {color: [0.9, 0.32, 0.22], ka: 0.3, kd: 0.75, ks: 0.5, shininess: 60}
  floor:
    shape: cylinder
    segments: 96
    position: [0, -0.04, 0]
    scale: [2.8, 0.04, 2.8]
    material: {color: [0.66, 0.7, 0.78], ka: 0.3, kd: 0.8, ks: 0}
shadows: {method: map}
