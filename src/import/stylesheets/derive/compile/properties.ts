import type { Container, Declaration } from 'postcss';
import type { Property } from '../cascade/cascade.js';
import { enterAtRule, enterRule, Layers, type Place, TOP } from '../cascade/place.js';
import { addressesOf, CONTROL_FLOW, type Source } from './outline.js';

/** A tree to read: a CSS file, what a compiler made, or Sass or Less that could not be compiled. */
type Tree = Pick<Source, 'file' | 'root' | 'syntax'>;

/** Gathers the declarations of custom properties and of `color-scheme`, with the place of each. */
export class PropertyReader {
  readonly properties: Property[] = [];
  private readonly layers = new Layers();

  /** `follow` gives the stylesheet that an address means, if that was read. */
  constructor(private readonly follow: (address: string, from: Tree) => Tree | undefined) {}

  /** `textOf` gives a declaration's text, and the Sass or Less variable that it came from. */
  read(entry: Tree, textOf: (node: Declaration, tree: Tree) => Pick<Property, 'text' | 'from'>): void {
    const open = new Set<string>();
    const enter = (tree: Tree | undefined, place: Place, inDoubt: boolean): void => {
      if (!tree || open.has(tree.file)) return;
      open.add(tree.file);
      walk(tree.root, tree, place, inDoubt);
      open.delete(tree.file);
    };
    const walk = ({ nodes = [] }: Container, tree: Tree, place: Place, inDoubt: boolean): void => {
      for (const node of nodes) {
        if (node.type === 'decl' && /^(?:--[^{]*|color-scheme)$/.test(node.prop)) {
          const value = inDoubt ? { text: undefined } : textOf(node, tree);
          const origin = { file: tree.file, entry: entry.file };
          this.properties.push({ name: node.prop, ...value, important: Boolean(node.important), place, ...origin });
        } else if (node.type === 'rule') {
          walk(node, tree, enterRule(place, node.selector), inDoubt);
        } else if (node.type === 'atrule' && CONTROL_FLOW.test(node.name)) {
          walk(node, tree, place, true);
        } else if (node.type === 'atrule' && (node.nodes || node.name === 'layer')) {
          walk(node, tree, enterAtRule(place, node.name, node.params, this.layers), inDoubt);
        } else if (node.type === 'atrule') {
          const layer = /\blayer\(([^)]*)\)/.exec(node.params)?.[1];
          const media = /["')]\s+((?:print|screen|\().*)$/s.exec(node.params)?.[1];
          for (const address of addressesOf(node)) {
            let inner = layer ? enterAtRule(place, 'layer', layer, this.layers) : place;
            if (media) inner = enterAtRule(inner, 'media', media, this.layers);
            enter(this.follow(address, tree), inner, inDoubt);
          }
        }
      }
    };
    enter(entry, TOP, false);
  }
}
