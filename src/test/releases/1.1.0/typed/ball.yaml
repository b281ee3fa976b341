format: 1
camera: {position: [0, 2.5, 5], target: [0, 0.6, 0]}
lights:
  key: {type: spot, position: [-3, 5, 3], direction: [3, -4.5, -3], angle: 50}
objects:
  ball: {shape: sphere, segments: 12, position: [0, 1, 0], material: {color: '#e66633'}}
  floor: {model: tile.obj, scale: 3}
