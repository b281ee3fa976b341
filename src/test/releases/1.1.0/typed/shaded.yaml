format: 1
objects:
  ball:
    shape: sphere
    segments: 12
    material: {color: [0.9, 0.5, 0.2]}
    shader: {fragment: dim.frag, inputs: {paint: material.color, dial: 0.7}}
views:
  - {label: Shader}
  - {label: Built in, set: {objects.ball.shader.on: false}}
arrangement: wipe
