# Where an opened model is put: it takes the place of the object called `model`.
format: 1
camera: {position: [2.3, 2.6, 5], target: [0, 1, 0], fov: 34}
background: [0.09, 0.1, 0.13]
ambient: 0.45
lights:
  key: {label: Main light, type: spot, position: [-3.4, 6, 4.2], direction: [3.4, -5.6, -4.2], color: [1, 0.96, 0.88], intensity: 1.15, angle: 38, exponent: 9}
  fill: {label: Second light, type: directional, direction: [-5, -2.5, -2], color: [0.6, 0.72, 1], intensity: 0.3}
objects:
  model:
    shape: sphere
    fit: true
    material: {color: [0.93, 0.72, 0.52], ka: 0.4, kd: 0.8, ks: 0.35, shininess: 60}
  floor:
    shape: cylinder
    segments: 96
    position: [0, -0.04, 0]
    scale: [3, 0.04, 3]
    material: {color: [0.62, 0.66, 0.74], ka: 0.4, kd: 0.8, ks: 0}
shadows: {method: map, map: {size: 2048, pcf: 3}}
