// The commands and their flags. Both the parsing of a command line and the help read these tables.
import { KIT_NAMES } from '../kits/kit-names.js';
import { listOf } from '../problems/wording.js';

/** How each flag is parsed, in the form of Node's `parseArgs`. The help shows `placeholder` in place of a value. */
export const FLAGS = {
  config: { type: 'string', placeholder: 'FILE' },
  port: { type: 'string', placeholder: 'N' },
  host: { type: 'string', placeholder: 'HOST' },
  'no-open': { type: 'boolean' },
  poll: { type: 'boolean' },
  force: { type: 'boolean' },
  watch: { type: 'boolean' },
  strict: { type: 'boolean' },
  fix: { type: 'boolean' },
  within: { type: 'string', placeholder: 'N' },
  json: { type: 'boolean' },
  from: { type: 'string', placeholder: 'PATH…' },
  kit: { type: 'string', placeholder: 'NAME' },
  write: { type: 'boolean' },
  recolor: { type: 'boolean' },
  'on-brand': { type: 'string', placeholder: 'COLOR' },
  theme: { type: 'string', placeholder: 'NAME', multiple: true },
  brand: { type: 'string', placeholder: 'NAME', multiple: true },
  ignore: { type: 'string', placeholder: 'SELECTOR', multiple: true },
  hide: { type: 'string', placeholder: 'SELECTOR', multiple: true },
  only: { type: 'string', placeholder: 'KIND', multiple: true },
  viewport: { type: 'string', placeholder: 'WxH', multiple: true },
  'storage-state': { type: 'string', placeholder: 'FILE' },
  'max-pages': { type: 'string', placeholder: 'N' },
  baseline: { type: 'string', placeholder: 'FILE' },
  'update-baseline': { type: 'boolean' },
  report: { type: 'string', placeholder: 'FILE' },
  out: { type: 'string', placeholder: 'FOLDER' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export type Flag = keyof typeof FLAGS;

/** Flags, each with a sentence on what it does. */
export type DescribedFlags = Partial<Record<Flag, string>>;

/** Every command takes these. */
export const COMMON_FLAGS: DescribedFlags = {
  config: 'Use this config, in place of the nearest .palette-lab.*',
  help: 'Print the help',
  version: 'Print the version',
};

export interface Command {
  readonly about: string;
  /** The ways to call it, each with what it does. The first is the usual one. */
  readonly usage: Readonly<Record<string, string>>;
  /** The flags that it takes besides the common ones. Any other is refused. */
  readonly flags: DescribedFlags;
  /** Whole command lines, each with what it does. */
  readonly examples: Readonly<Record<string, string>>;
}

const poll = 'Watch by polling, as Docker and WSL may need';
const force = 'Replace files that Palette Lab did not write';
const json = 'Print the result as JSON';

export const COMMANDS = {
  preview: {
    about:
      'Writes the outputs each time you save the config, and serves a page that shows the colors and lets you tune them. It is what plab does when you name no command.',
    usage: {
      'plab preview': 'Build, watch and serve the page. So does plab alone',
      'plab -- COMMAND': 'The same, beside your dev server',
    },
    flags: {
      port: 'Use exactly this port, in place of the first free one',
      host: 'Listen on this address, in place of loopback',
      'no-open': 'Do not open a browser',
      poll,
      force,
    },
    examples: {
      'plab --port 4000 --no-open': 'Serve the page on port 4000',
      'plab -- next dev': 'Run Next.js, with the page beside it',
    },
  },
  build: {
    about: 'Writes the outputs that the config turns on, such as SCSS and CSS. After an error, it writes nothing.',
    usage: {
      'plab build': 'Write the outputs, once or on every save',
      'plab build --watch -- COMMAND': 'Rebuild beside your dev server, with no page',
    },
    flags: { watch: 'Rebuild on every save', poll, force },
    examples: {
      'plab build --config themes/shop.js': 'Build another config',
      'plab build --watch -- next dev': 'Keep the outputs up to date for Next.js',
    },
  },
  check: {
    about:
      'Fails on an error in the config, an unmet contrast rule, or an output that is missing, outdated or edited by hand. It writes nothing, and is meant for CI.',
    usage: { 'plab check': 'Verify the config, its contrast and its outputs' },
    flags: { strict: 'Also fail on warnings', json },
    examples: { 'plab check --strict': 'Pass only if there is nothing to report' },
  },
  init: {
    about:
      'Writes a config, and never replaces one. Given a color or a logo, it reads your app, builds a theme that fits it, shows the line that loads the theme, and says whether the brand is applied.',
    usage: {
      'plab init COLOR': 'Write and build a whole theme from one color',
      'plab init --from PATH…': 'Start from stylesheets, token files or a logo',
      'plab init': 'Write a starter config',
    },
    flags: {
      write: 'Add the line that loads the theme to your app',
      recolor: "Recolor the site's own CSS: find its old brand, and set its build up",
      kit: `Use this kit, whatever the app has: ${listOf(KIT_NAMES, 'or')}`,
      'on-brand': 'Give buttons this text color, such as white',
      from: 'Take the colors from these files or folders',
    },
    examples: {
      'plab init 7c3aed --write': 'Theme this app in violet',
      'plab init 0f766e --recolor --write': 'Give an existing site a new brand and a dark mode',
      'plab init --from logo.svg': 'Take the brand color from a logo',
      'plab init --from src/styles': 'Collect the colors that you use already',
    },
  },
  show: {
    about:
      'Shows colors in the terminal: the whole palette, or the family, theme, role or brand that you name. For one swatch or any CSS color, it shows the notations and the contrast.',
    usage: { 'plab show [NAME|COLOR]': "Show swatches, or one color's details" },
    flags: { json },
    examples: {
      'plab show brand.600': 'Show one swatch of the family brand',
      'plab show dark': 'Show the roles of the theme dark',
      "plab show '#7c3aed'": 'Show any color, even with no config',
    },
  },
  scan: {
    about:
      'Lists the hard-coded colors in your stylesheets, each with the nearest swatch and what to write in its place. It can also rewrite them.',
    usage: { 'plab scan PATH…': 'List or rewrite hard-coded colors' },
    flags: {
      fix: 'Rewrite the colors that equal a swatch',
      within: 'With --fix, also rewrite those that differ from one by up to this ΔE2000. About 2 is hard to see',
      strict: 'Fail if a hard-coded color is left, or a variable cannot work',
      json,
    },
    examples: {
      'plab scan src': 'List the colors under src',
      'plab scan src --fix --within 2': 'Rewrite those that look like a swatch',
    },
  },
  recolor: {
    about:
      "Makes the colors of CSS files, and of the styles in HTML files, follow the theme, as the config's ui.recolor says. It rewrites every file or none, and also writes the outputs. It is for a site with no bundler, or for what Sass or a site generator has built.",
    usage: { 'plab recolor PATH…': "Make a site's CSS and HTML follow the theme" },
    flags: { out: 'Write a copy of the site to this folder, and leave the given files as they are', force },
    examples: {
      'plab recolor _site': 'Rewrite what Jekyll has built',
      'plab recolor . --out themed': 'Make a themed copy of this site',
    },
  },
  audit: {
    about:
      'Opens your pages in a browser and measures their contrast in every theme. It needs the package playwright-core, and Chrome, Edge or Chromium.',
    usage: {
      'plab audit URL|FILE…': "Measure the contrast on your app's own pages",
      'plab audit FOLDER|SITEMAP…': 'The same, on every page of a site',
    },
    flags: {
      theme: 'Measure only this theme. It may repeat',
      brand: 'Measure this brand, or every brand with "all". It may repeat',
      ignore: 'Leave out what this CSS selector matches. It may repeat',
      hide: 'Take away what this CSS selector matches, such as a cookie banner. It may repeat',
      only: 'Measure only text, border or focus. It may repeat',
      viewport: 'Use a window of this size, in place of 1280x900. It may repeat',
      'storage-state': 'Log in with the cookies and storage that Playwright saved in this file',
      'max-pages': 'Take up to this many pages from a folder or a sitemap, in place of 200',
      baseline: 'Fail only on what this file does not know yet',
      'update-baseline': 'Record in that file what fails now, and drop what is mended',
      fix: 'Add rules to the config that make the failing pairs pass, and measure again',
      report: 'Write an HTML file with a picture of each finding',
      json,
    },
    examples: {
      'plab audit localhost:5173 localhost:5173/users': 'Measure two pages',
      'plab audit index.html --report audit.html': 'Get pictures of what fails',
      'plab audit dist --fix': 'Mend what a rule in the config can mend',
      'plab audit dist --viewport 375x667': 'Measure a built site on a phone',
      'plab audit dist --baseline known.json': 'Fail only on what is new',
      'plab audit localhost:4000/sitemap.xml': 'Measure the pages of a sitemap',
    },
  },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

export function isCommand(word: string | undefined): word is CommandName {
  return COMMAND_NAMES.includes(word as CommandName);
}

/** All the flags that a command takes. */
export function flagsOf(command: CommandName): DescribedFlags {
  return { ...COMMANDS[command].flags, ...COMMON_FLAGS };
}
