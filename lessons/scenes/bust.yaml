# The statue close up, under a warm light and a cool one, with a ball that can take its place.
format: 1
camera: {position: [0.7, 1.6, 4.6], target: [0, 1.02, 0], fov: 28}
background: [0.07, 0.08, 0.11]
ambient: 0.7
lights:
  key: {label: Main light, type: point, position: [-3.5, 4, 4], color: [1, 0.95, 0.86]}
  fill: {label: Second light, type: point, position: [5, 2, 0.5], color: [0.5, 0.66, 1], intensity: 0.5}
objects:
  statue:
    model: builtin:models/statue.obj
    material: {texture: none, color: [0.92, 0.66, 0.46], ka: 0.3, kd: 0.7, ks: 0.4, shininess: 60}
  ball:
    shape: sphere
    segments: 96
    visible: false
    position: [0, 1.02, 0]
    scale: 0.9
    material: {color: [0.92, 0.45, 0.25], ka: 0.3, kd: 0.75, ks: 0.4, shininess: 60}
