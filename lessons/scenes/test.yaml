# A ring and a ball over a floor, for shadow tests. The lab's own shadows are off.
format: 1
camera: {position: [0.3, 5.2, 6], target: [0.25, 0.3, 0], fov: 34}
background: [0.07, 0.08, 0.11]
ambient: 0.7
lights:
  key: {label: Main light, type: spot, position: [-3, 5.5, 2.2], direction: [3, -5.5, -2.2], angle: 36}
objects:
  ring:
    shape: torus
    segments: 48
    position: [-0.55, 0.95, -0.1]
    rotation: [50, -35, 0]
    scale: 0.85
    material: {color: [0.95, 0.62, 0.22]}
  ball:
    shape: sphere
    segments: 32
    position: [0.55, 0.42, 1.05]
    scale: 0.42
    material: {color: [0.25, 0.55, 0.92]}
  floor:
    shape: cylinder
    segments: 64
    position: [0.2, -0.04, 0]
    scale: [2.3, 0.04, 2.3]
    material: {color: [0.72, 0.75, 0.82]}
shadows: {method: none, map: {size: 512}}
