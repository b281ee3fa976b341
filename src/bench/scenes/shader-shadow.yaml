format: 1
camera: {position: [0.6, 2.3, 3.6], target: [0, 0.75, 0], fov: 38}
lights:
  sun: {type: directional, direction: [3, -5, -4]}
objects:
  dragon:
    model: builtin:models/dragon.obj
    position: [-0.5, 0, 0.4]
    scale: 1.1
    material: {color: [0.3, 0.7, 0.5]}
    shader: &shader
      fragment: builtin:lessons/shaders/shadow-map.frag
      inputs: {shadowMap: lights.sun.map, lightMatrix: lights.sun.matrix, toLight: lights.sun.towards, color: material.color}
  statue:
    model: builtin:models/statue.obj
    position: [0.7, 0, -0.7]
    material: {texture: none}
    shader: *shader
  teapot:
    model: builtin:models/teapot.obj
    position: [1.4, 0, 0.5]
    scale: 0.5
    material: {color: [0.9, 0.3, 0.2]}
    shader: *shader
  floor:
    shape: plane
    scale: 5
    material: {color: 0.8}
    shader: *shader
