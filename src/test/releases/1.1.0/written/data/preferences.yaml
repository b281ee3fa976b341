format: 1
name: Student Ø
lesson: builtin:lessons/14-bias.md
step: 2
dark: false
maximized: true
smooth-edges: false
welcomed: true
zoom: 1.2
window-width: 1800
window-height: 1104
lesson-pane: 31.2
settings-pane: 30
dock: 0.36
code: 0.6
picture-width: 2304
picture-height: 1296
recent: [/course/café/week 8.md, /course/café/week 7.md, /course/café/week 6.md, /course/café/week 5.md, /course/café/week 4.md, /course/café/week 3.md, /course/café/week 2.md, /course/café/week 1.md]
panels: [cost, lobe]
