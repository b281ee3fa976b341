format: 1
camera:
  position: [0.25, 0.5, 0.75]
  target: [0.75, 0.5, 0.125]
  up: [0.25, 0.5, 0.75]
  fov: 43
  near: 0.0978
  far: 7.94
background: [0.25, 0.5, 0.75]
ambient: [0.25, 0.5, 0.75]
lights:
  key:
    type: spot
    on: false
    intensity: 0.9
    color: [0.25, 0.5, 0.75]
    attenuation:
      a: 0.6
      b: 0.00146
      c: 0.000273
    position: [0.25, 0.5, 0.75]
    direction: [0.25, 0.5, 0.75]
    angle: 27.7
    exponent: 19.2
    radius: 0.6
    frustum:
      fit: false
      near: 0.0978
      far: 7.94
      fov: 51.7
      width: 2.45
objects:
  ball:
    shape: cube
    segments: 4
    normals: face
    crease: 54
    visible: false
    position: [0.25, 0.5, 0.75]
    rotation: [0.25, 0.5, 0.75]
    scale: [0.25, 0.5, 0.75]
    fit: true
    z-up: true
    inside-out: true
    vertex-colors: false
    wave:
      amplitude: 0.15
      wavelength: 1.64
      phase: 0.3
    material:
      color: [0.25, 0.5, 0.75]
      ka: [0.25, 0.5, 0.75]
      kd: [0.25, 0.5, 0.75]
      ks: [0.25, 0.5, 0.75]
      shininess: 15.8
      ke: [0.25, 0.5, 0.75]
      texture: ../typed/tile.png
      normal-strength: 0.9
      unlit: true
      sides: single
      alpha:
        cutoff: 0.3
        opacity: 0.3
      mapping:
        scale-u: 2.4
        scale-v: 2.4
        rotation: -72
        offset-u: -0.4
        offset-v: -0.4
        wrap-u: mirror
        wrap-v: mirror
        sharp: true
    shader:
      on: false
  floor:
    model: ../typed/tile.obj
    segments: 4
    normals: face
    crease: 54
    visible: false
    position: [0.25, 0.5, 0.75]
    rotation: [0.25, 0.5, 0.75]
    scale: [0.25, 0.5, 0.75]
    fit: true
    z-up: true
    inside-out: true
    vertex-colors: false
    wave:
      amplitude: 0.15
      wavelength: 1.64
      phase: 0.3
    material:
      color: [0.25, 0.5, 0.75]
      ka: [0.25, 0.5, 0.75]
      kd: [0.25, 0.5, 0.75]
      ks: [0.25, 0.5, 0.75]
      shininess: 15.8
      ke: [0.25, 0.5, 0.75]
      texture: ../typed/tile.png
      normal-strength: 0.9
      unlit: true
      sides: single
      alpha:
        cutoff: 0.3
        opacity: 0.3
      mapping:
        scale-u: 2.4
        scale-v: 2.4
        rotation: -72
        offset-u: -0.4
        offset-v: -0.4
        wrap-u: mirror
        wrap-v: mirror
        sharp: true
    shader:
      on: false
shading:
  frequency: flat
  model: lambert
  terms:
    only: emissive
    emissive: false
    ambient: false
    diffuse: false
    specular: false
  two-sided: true
  culling: none
  texture-filter: nearest
  normal-maps: false
  polygon-fill: scanline
  mistakes:
    affine: true
    unnormalized: true
    ungated: true
    unclamped: true
shadows:
  method: map
  through-backs: true
  map:
    bias: 5.68e-6
    size: 84
    slope-bias: 1.2
    slope-limit: 6.49
    normal-offset: 1.2
    pcf: 5
    pcss: true
    test: two-sided
    depth: window
    bits: 8
    faces: front
  volume:
    algorithm: naive
    replay: 0.3
  ray:
    samples: 5
output:
  supersample: 2
  srgb: true
show:
  style: shaded-edges
  normals: true
  frustum: true
  texels: true
  silhouettes: true
  volumes: true
  light: key
  stage: vertices
  progress: 0.3
  diagram: lighting
  listing: shading
  arrow-space: eye
  faults: always
