format: 1
camera: {position: [0.6, 2.3, 3.6], target: [0, 0.75, 0], fov: 38}
ambient: 0.7
lights:
  key: {position: [-3, 5, 4], intensity: 0.7, attenuation: {a: 0.6, b: 0.02, c: 0.002}}
  fill: {position: [4, 4, 2], intensity: 0.4, attenuation: {a: 0.6, b: 0.02, c: 0.002}}
objects:
  dragon: {model: "builtin:models/dragon.obj", position: [-0.5, 0, 0.4], scale: 1.1, material: {color: [0.3, 0.7, 0.5]}}
  statue: {model: "builtin:models/statue.obj", position: [0.7, 0, -0.7], material: {texture: none}}
  teapot: {model: "builtin:models/teapot.obj", position: [1.4, 0, 0.5], scale: 0.5, material: {color: [0.9, 0.3, 0.2]}}
  floor: {shape: plane, scale: 5, material: {color: 0.8}}
shadows: {method: volume}
