format: 1
name: Student Ø
lesson: builtin:lessons/14-bias.md
step: 2
dark: false
maximized: true
welcomed: true
zoom: 1.2
window-width: 1800
window-height: 1104
lesson-pane: 31.2
settings-pane: 30
dock: 0.36
recent: [/course/week 2.md, /course/café.yaml]
panels: [cost, lobe]
