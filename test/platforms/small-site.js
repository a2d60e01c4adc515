// A site with a blue brand, which gives its colors in each of the ways that recoloring treats differently.
export const OLD_BRAND = '#0d6efd';

export const CSS = `
:root { --brand: ${OLD_BRAND}; --alias: var(--brand); --channels: 13, 110, 253; --ink: #212529; --none: transparent }
body { color: var(--ink); background: #f8f9fa }
a { color: ${OLD_BRAND}; text-decoration-color: #9ec5fe }
.button { color: #fff; background: ${OLD_BRAND}; border: 1px solid #0a58ca; outline: 2px solid rgba(13, 110, 253, .5) }
.button::after { content: '>'; color: rgba(255, 255, 255, .7) }
.by-variable { background-color: var(--alias) }
.by-channels { background-color: rgba(var(--channels), var(--opacity, 1)) }
.by-fallback { background: var(--missing, ${OLD_BRAND}) }
.tailwind { --tw-bg-opacity: 1; background-color: rgb(13 110 253 / var(--tw-bg-opacity)) }
.tailwind-text { --tw-text-opacity: 1; color: rgb(255 255 255 / var(--tw-text-opacity)) }
.bg-opacity-10 { --tw-bg-opacity: 0.1 }
.card { background: #fff; border: 1px solid #dee2e6; box-shadow: 0 1px 3px rgba(33, 37, 41, .2) }
.footer { color: #ced4da; background: #212529 !important; text-shadow: 0 1px #000 }
.warning { background: #ffc107 }
.overlay { background: rgba(0, 0, 0, .6) }
.veil { background: #ffffff80 }
.tint { background: color-mix(in srgb, var(--brand) 15%, transparent) }
.modern { color: oklch(0.45 0.2 260); background: hsl(216 98% 95%) }
.gradient { background: linear-gradient(90deg, ${OLD_BRAND}, #0a58ca) }
.fade { background-image: radial-gradient(#fff, rgba(255, 255, 255, 0)) }
.photo { color: #fff; background: url(photo.jpg) }
.clear { background: var(--none) }
.white { color: #fff }
.muted { color: #6c757d }
.inherits { color: inherit; border: 0 }
.icon { fill: ${OLD_BRAND}; stroke: #343a40 }
@layer parts { .layered { color: #0a58ca; background: #e7f1ff } }
@keyframes pulse { from { color: #fff; background-color: ${OLD_BRAND} } to { color: #333; background-color: #eee } }
.animated { animation: pulse 10s -5s linear paused }
`;

const CONTENT = `text <a href="#">link</a><p class="white">white</p><p class="muted">muted <b>bold</b></p>
<p class="tailwind-text">text</p><p class="clear"><i class="white">text</i></p><p class="card">card</p>
<button class="button">button</button><button class="clear inherits">plain</button><mark>mark</mark>
<svg><path class="icon"/><path fill="#000"/><path/></svg>`;

const GROUNDS = ['plain', 'button', 'by-variable', 'by-channels', 'by-fallback', 'tailwind', 'tailwind bg-opacity-10'];
GROUNDS.push('card', 'footer', 'warning', 'overlay', 'veil', 'tint', 'modern', 'gradient', 'fade', 'photo', 'layered');

export const BODY = `${GROUNDS.map((ground) => `<div class="${ground}">${CONTENT}</div>`).join('\n')}
<div class="animated">text</div><p style="color: #fff; background: ${OLD_BRAND}">inline</p>
<div data-theme="dark"><div class="card">${CONTENT}</div><div data-theme="light" class="card">${CONTENT}</div></div>`;
