# A triangle or a coarse ring above a floor: few enough edges to follow each one's volume.
format: 1
camera: {position: [2.2, 3.6, 7.2], target: [0.2, 0.9, 0], fov: 30}
background: [0.07, 0.08, 0.11]
ambient: 0.7
lights:
  key: {label: Main light, type: point, position: [-2, 7, 0.6], color: [1, 0.95, 0.86]}
objects:
  triangle:
    shape: polygon
    visible: false
    vertex-colors: false
    position: [-0.2, 1.9, 0]
    rotation: [-80, 20, 0]
    scale: 0.95
    material: {color: [0.95, 0.6, 0.2], ka: 0.3, kd: 0.75, ks: 0}
  ring:
    shape: torus
    segments: 16
    position: [-0.2, 1.8, 0]
    rotation: [15, 0, 10]
    material: {color: [0.95, 0.6, 0.2], ka: 0.3, kd: 0.75, ks: 0.4}
  eye:
    shape: sphere
    visible: false
    position: [0.3, 0.9, 0.85]
    scale: 0.1
    material: {ke: [1, 0.2, 0.3], ka: 0, kd: 0, ks: 0}
  floor:
    shape: plane
    position: [0, 0, -1]
    scale: [7, 1, 6]
    material: {color: [0.66, 0.7, 0.78], ka: 0.3, kd: 0.75, ks: 0}
shadows: {method: volume, volume: {algorithm: z-pass}}
