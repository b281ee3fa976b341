# A smooth ring standing over a floor, under a low spot light.
format: 1
camera: {position: [0.5, 2.6, 5.6], target: [0.6, 0.85, 0], fov: 36}
background: [0.07, 0.08, 0.11]
ambient: 0.7
lights:
  key: {label: Main light, type: spot, position: [-4, 5, 4.5], direction: [4, -4.3, -4.5], angle: 30}
objects:
  ring:
    shape: torus
    segments: 64
    position: [0, 1.1, 0.3]
    rotation: [80, -15, 0]
    material: {color: [0.5, 0.78, 0.72]}
  floor:
    shape: cylinder
    segments: 64
    position: [0.4, -0.04, -0.4]
    scale: [2.4, 0.04, 2.4]
    material: {color: [0.8, 0.72, 0.6], ka: 0.3, kd: 0.9, ks: 0}
shadows: {method: map, map: {bias: 0.003, pcf: 2}}
