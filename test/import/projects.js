// Small projects as people write them, each as its files.

const shadcn = (indent, values) =>
  Object.entries(values)
    .map(([name, value]) => `${indent}--${name}: ${value};`)
    .join('\n');

export const SHADCN_HSL = {
  'globals.css': `@tailwind base;
@layer base {
  :root {
${shadcn('    ', {
  background: '0 0% 100%',
  foreground: '222 47% 11%',
  card: '210 20% 99%',
  'card-foreground': '222 47% 11%',
  primary: '221.5 80% 50%',
  'primary-foreground': '210 40% 98%',
  muted: '210 40% 96%',
  'muted-foreground': '215 16% 62%',
  'sidebar-background': '0 0% 98%',
  'sidebar-foreground': '240 5% 26%',
  border: '214 32% 91%',
  'chart-1': '12 76% 61%',
  'chart-2': '173 58% 39%',
  'chart-3': '197 37% 24%',
  radius: '0.5rem',
})}
  }
  .dark {
${shadcn('    ', {
  background: '222 47% 6%',
  foreground: '210 40% 98%',
  card: '222 47% 9%',
  'card-foreground': '210 40% 98%',
  muted: '217 33% 17%',
  border: '217 33% 17%',
  'chart-1': '220 70% 50%',
})}
  }
}
@layer base { * { @apply border-border; } }`,
};

export const SHADCN_OKLCH = {
  'globals.css': `@import "tailwindcss";
@custom-variant dark (&:is(.dark *));
@theme inline {
  --color-background: var(--background);
  --color-foreground: var(--foreground);
  --color-primary: var(--primary);
  --radius-sm: calc(var(--radius) - 4px);
}
:root {
${shadcn('  ', {
  radius: '0.625rem',
  background: 'oklch(1 0 0)',
  foreground: 'oklch(0.15 0 0)',
  primary: 'oklch(0.45 0.15 265)',
  'primary-foreground': 'oklch(0.98 0 0)',
  destructive: 'oklch(0.58 0.2 27)',
  border: 'oklch(0.92 0 0)',
  ring: 'var(--primary)',
})}
}
.dark {
${shadcn('  ', {
  background: 'oklch(0.15 0 0)',
  foreground: 'oklch(0.98 0 0)',
  primary: 'oklch(0.8 0.09 265)',
  'primary-foreground': 'oklch(0.2 0 0)',
  border: 'oklch(1 0 0 / 10%)',
})}
}`,
};

export const MODERN_CSS = {
  'app.css': `@layer reset, theme;
@layer theme { :root { --layered: #010101; --urgent: #020202 !important; --free: #030303 } }
@layer reset { :root:root { --layered: #040404; --urgent: #050505 !important } }
:root {
  color-scheme: light dark;
  --ink-rgb: 20, 30, 40;
  --ink: rgb(var(--ink-rgb));
  --veil: rgba(var(--ink-rgb), .5);
  --page: light-dark(#fff, #101418);
  --on-page: light-dark(var(--ink), #eee);
  --wash: color-mix(in oklab, var(--page) 80%, teal);
  --link: var(--unset, var(--ink));
  --hue: 200;
  --tuned: hsl(calc(var(--hue) + 20) 50% 40%);
  --specific: #060606;
  --urgent: #070707;
}
html { --specific: #080808; --free: #090909 }
:root[data-mode=dark] { color-scheme: dark; --ink-rgb: 200, 210, 220 }
:root[data-mode=light] { color-scheme: light }`,
};

export const LESS = {
  'main.less': `@import "variables";
@brand: #c2410c;
@link-hover: darken(@link, 15%);
.card { @edge: #123456; border-color: @edge }`,
  'variables.less': `@link: @brand; // read before the brand is set
@brand: #337ab7;
@gray-base: #000;
@gray-dark: lighten(@gray-base, 20%);
@veil: fade(@brand, 40%);
@warm: spin(desaturate(@brand, 10%), -20);
@wash: tint(@brand, 90%);
@blend: mix(@brand, fadeout(#00f, 50%), 30%);
@gap: (4px * 2);`,
};

export const VUE = {
  'src/App.vue': `<template><main /></template>
<style>
:root { --color-page: #fff; --color-text: #2c3e50; --color-accent: #42b883 }
@media (prefers-color-scheme: dark) { :root { --color-page: #181818; --color-text: rgba(235, 235, 235, 0.64) } }
</style>`,
  'src/Badge.vue': `<style scoped lang="scss">
@use '@/styles/colors';
$danger: #ff0000;
.badge { --badge-fill: #fde68a; color: colors.$danger }
</style>`,
  'src/styles/_colors.scss': '$danger: #b91c1c;',
  'src/main.js': '',
};
