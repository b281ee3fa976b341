# What the window opens on.
format: 1
camera: {position: [0.7, 2.1, 5.5], target: [0, 0.85, 0], fov: 30}
background: [0.07, 0.08, 0.11]
ambient: 0.5
lights:
  key:
    label: Main light
    type: spot
    position: [-3.4, 5, 4]
    direction: [3.4, -4.6, -4]
    color: [1, 0.95, 0.86]
    intensity: 1.2
    angle: 34
    exponent: 12
    attenuation: {a: 0.5, b: 0.05, c: 0.005}
  fill: {label: Second light, type: directional, direction: [-5, -2.5, 1], color: [0.55, 0.68, 1], intensity: 0.35}
objects:
  teapot:
    model: builtin:models/teapot.obj
    position: [-0.62, 0, 0.55]
    rotation: [0, 212, 0]
    scale: 0.66
    material: {color: [0.9, 0.3, 0.2], ka: 0.35, kd: 0.8, ks: 0.6, shininess: 60}
  statue:
    model: builtin:models/statue.obj
    position: [0.1, 0, -0.35]
    material: {ka: 0.35, kd: 0.8, ks: 0.25, shininess: 50}
  ball:
    shape: sphere
    segments: 16
    position: [0.92, 0.36, 0.6]
    scale: 0.36
    material: {color: [0.15, 0.5, 0.85], ka: 0.35, kd: 0.8, ks: 0.8, shininess: 80}
  floor:
    shape: cylinder
    segments: 96
    position: [0, -0.04, 0]
    scale: [2.8, 0.04, 2.8]
    material: {color: [0.62, 0.66, 0.74], ka: 0.3, kd: 0.75, ks: 0}
shadows: {method: map, map: {size: 2048, pcf: 3}}
