# Few enough triangles to tell apart. The near ring is drawn before the far ball.
format: 1
camera: {position: [0.6, 2.2, 5.6], target: [0, 0.8, 0], fov: 32, near: 1, far: 30}
background: [0.07, 0.08, 0.11]
ambient: 0.7
lights:
  key: {label: Main light, type: point, position: [-3.5, 5, 5], color: [1, 0.95, 0.86]}
objects:
  ring:
    shape: torus
    segments: 20
    position: [-0.35, 0.82, 0.9]
    rotation: [75, 20, 0]
    scale: 0.82
    material: {color: [0.95, 0.6, 0.2], ka: 0.3, kd: 0.75, ks: 0.5, shininess: 50}
  ball:
    shape: sphere
    segments: 18
    position: [0.55, 0.9, -0.8]
    scale: 0.9
    material: {color: [0.18, 0.5, 0.88], ka: 0.3, kd: 0.75, ks: 0.6, shininess: 60}
  floor:
    shape: plane
    segments: 6
    scale: 2.6
    material: {color: [0.62, 0.66, 0.74], ka: 0.3, kd: 0.6, ks: 0}
