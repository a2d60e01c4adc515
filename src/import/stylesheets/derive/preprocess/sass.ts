import type { AtRule, ChildNode, Container, Declaration } from 'postcss';
import type { Stylesheet } from '../../parse-stylesheet.js';
import { enterAtRule, enterRule, TOP } from '../cascade/place.js';
import type { Arguments } from './color-functions.js';
import type { Surroundings } from './evaluate.js';
import { addressesOf } from './files.js';
import { callBuiltin } from './functions.js';
import type { Binding, Output } from './output.js';
import { assign, enterCallable, type Frame, readVariable, remembered, setLocal, signatureOf } from './sass-frame.js';
import { type Callable, Scope, sassKey } from './scope.js';
import { boolean, isTruthy, itemsOf, NULL, number, string, toText, UNKNOWN, type Value } from './values.js';

const MOST_TURNS = 20_000;

/**
 * Follows one entry file of Sass or CSS as far as it takes to know its variables and custom properties. A method that
 * runs statements gives the value of the `@return` that it met.
 */
export class SassRun {
  private readonly entry = new Scope();
  private readonly modules = new Map<Stylesheet, Scope>();
  private readonly loading = new Set<Stylesheet>();

  constructor(private readonly output: Output) {}

  start(sheet: Stylesheet): void {
    this.load(sheet, { scope: this.entry, place: TOP, file: sheet.file, inDoubt: false });
    for (const scope of [...this.modules.values(), this.entry]) {
      for (const [key, binding] of scope.own.variables) this.output.offer(key, binding);
    }
  }

  private load(sheet: Stylesheet, frame: Frame): void {
    if (this.loading.has(sheet)) return;
    this.loading.add(sheet);
    for (const { root, syntax } of sheet.blocks)
      if (syntax !== 'less') this.block(root, { ...frame, file: sheet.file });
    this.loading.delete(sheet);
  }

  private around(frame: Frame): Surroundings {
    return {
      variable: (name) => readVariable(name, frame, this.output),
      call: (name, args) => this.call(name, args, frame),
    };
  }

  private read(text: string, frame: Frame): Value {
    return this.output.evaluator.read(text, this.around(frame));
  }

  private interpolate(text: string, frame: Frame): string | undefined {
    return text.includes('#{') ? this.output.evaluator.interpolate(text, this.around(frame)) : text;
  }

  private enter(callable: Callable, args: Arguments, caller: Frame): Frame {
    const { output } = this;
    return enterCallable(callable, args, caller, output, ({ value }, frame) =>
      output.evaluator.evaluate(value, this.around(frame)),
    );
  }

  private call(name: string, args: Arguments, frame: Frame): Value {
    const own = frame.scope.find('functions', name);
    if (own) {
      const run = (): Value | undefined => this.block(own.rule, { ...this.enter(own, args, frame), inDoubt: false });
      return remembered(own, args, this.output, () => this.output.descend(frame.file, run) ?? UNKNOWN);
    }
    const [first = UNKNOWN, ...rest] = args.positional;
    const subject = first.kind === 'string' ? first.text : undefined;
    const plainName = name.replace(/^meta\./, '');
    if (subject === undefined) return callBuiltin(name, args, false);
    if (plainName === 'get-function') return string(subject);
    if (plainName === 'call') return this.call(subject, { ...args, positional: rest }, frame);
    if (plainName.endsWith('variable-exists')) return boolean(Boolean(frame.scope.locate('variables', `$${subject}`)));
    return callBuiltin(name, args, false);
  }

  private block({ nodes = [] }: Container, frame: Frame): Value | undefined {
    return this.output.descend(frame.file, () => {
      this.output.evaluator.steps += nodes.length;
      // Whether a branch of the current `@if` has run. It is `undefined` where that is not known.
      let taken: boolean | undefined = true;
      for (const node of nodes) {
        let result: Value | undefined;
        if (node.type === 'atrule' && /^(?:if|else|elseif)$/.test(node.name)) {
          if (node.name === 'if') taken = false;
          if (taken) continue;
          const test = this.read(
            (node.name === 'else' ? node.params.replace(/^if\b/, '') : node.params) || 'true',
            frame,
          );
          if (!isTruthy(test)) continue;
          taken = test.kind === 'unknown' || taken === undefined ? undefined : true;
          result = this.block(node, {
            ...frame,
            scope: new Scope(frame.scope, true),
            inDoubt: frame.inDoubt || !taken,
          });
        } else {
          result = this.statement(node, frame);
        }
        if (result) return result;
      }
      return undefined;
    });
  }

  private statement(node: ChildNode, frame: Frame): Value | undefined {
    if (node.type === 'atrule') return this.atRule(node, frame);
    if (node.type === 'decl') this.declaration(node, frame);
    if (node.type !== 'rule') return undefined;
    const place = enterRule(frame.place, this.interpolate(node.selector, frame));
    return this.block(node, { ...frame, scope: new Scope(frame.scope), place });
  }

  private declaration(node: Declaration, frame: Frame): void {
    if (/^(?:[\w-]+\.)?\$/.test(node.prop)) {
      assign(node, frame, this.entry, this.output, (text) => this.read(text, frame));
      return;
    }
    const name = this.interpolate(node.prop, frame);
    if (name !== 'color-scheme' && !name?.startsWith('--')) return;
    // After a name that is written with its dashes, only what is interpolated is Sass.
    const source =
      /^#\{([^{}]*)\}$/.exec(node.value.trim())?.[1] ?? (node.prop.startsWith('--') ? undefined : node.value);
    const value = source === undefined ? undefined : this.read(source, frame);
    const text = value ? toText(value) : this.interpolate(node.value, frame);
    this.output.declare(node, frame.place, name, frame.inDoubt ? undefined : text, value, frame.file);
  }

  private atRule(rule: AtRule, frame: Frame): Value | undefined {
    const { name, params } = rule;
    const { scope, file, content } = frame;
    if (name === 'return') return frame.inDoubt ? UNKNOWN : this.read(params, frame);
    if (name === 'each' || name === 'for' || name === 'while') return this.loop(rule, frame);
    if (name === 'mixin' || name === 'function') {
      scope.own[`${name}s`].set(sassKey(signatureOf(params, this.output).name), {
        rule,
        scope,
        file,
        results: new Map(),
      });
    } else if (name === 'include') {
      this.include(rule, frame);
    } else if (name === 'content') {
      if (content) {
        const { place, inDoubt } = frame;
        this.block(content.rule, { ...content.frame, scope: new Scope(content.frame.scope), place, inDoubt });
      }
    } else if (name === 'import' || name === 'use' || name === 'forward') {
      for (const address of addressesOf(rule)) this.link(rule, address, frame);
    } else if (rule.nodes || name === 'layer') {
      const place = enterAtRule(frame.place, name, this.interpolate(params, frame), this.output.layers);
      this.block(rule, { ...frame, scope: new Scope(scope), place });
    }
    return undefined;
  }

  private include(rule: AtRule, frame: Frame): void {
    const { name, args } = signatureOf(rule.params, this.output);
    const mixin = frame.scope.find('mixins', name);
    if (mixin) {
      const inner = this.enter(mixin, this.output.evaluator.arguments(args, this.around(frame)), frame);
      this.block(mixin.rule, { ...inner, content: { rule, frame } });
    } else {
      const place = enterAtRule(frame.place, 'include', name, this.output.layers);
      this.block(rule, { ...frame, scope: new Scope(frame.scope), place });
    }
  }

  /** The names that a loop sets, and their values in each turn. */
  private *turns({ name, params }: AtRule, frame: Frame): Generator<[names: string[], value: Value]> {
    if (name === 'each') {
      const [, names = '', source = ''] = /^(.*?)\sin\b(.*)$/s.exec(params) ?? [];
      for (const item of itemsOf(this.read(source, frame))) yield [names.split(',').map((part) => part.trim()), item];
    } else if (name === 'for') {
      const [, counter = '', from = '', word, to = ''] =
        /^(\S+)\s+from\s(.*?)\s(through|to)\s(.*)$/s.exec(params) ?? [];
      const [first, last] = [this.read(from, frame), this.read(to, frame)];
      if (first.kind !== 'number' || last.kind !== 'number') return yield [[counter], UNKNOWN];
      const count = Math.abs(last.value - first.value) + (word === 'through' ? 1 : 0);
      const step = last.value < first.value ? -1 : 1;
      for (let turn = 0; turn < count; turn++) yield [[counter], number(first.value + turn * step)];
    } else {
      for (let test = this.read(params, frame); isTruthy(test); test = this.read(params, frame)) {
        yield [[], test];
        if (test.kind === 'unknown') return;
      }
    }
  }

  private loop(rule: AtRule, frame: Frame): Value | undefined {
    let count = 0;
    for (const [names, value] of this.turns(rule, frame)) {
      if (++count > MOST_TURNS || this.output.isExhausted()) {
        this.output.unfinished.add(frame.file);
        return this.block(rule, { ...frame, scope: new Scope(frame.scope, true), inDoubt: true });
      }
      const isUnknown = value.kind === 'unknown';
      const inner = { ...frame, scope: new Scope(frame.scope, true), inDoubt: frame.inDoubt || isUnknown };
      const values = names.length > 1 ? itemsOf(value) : [value];
      for (const [index, name] of names.entries()) setLocal(inner, name, values[index] ?? (isUnknown ? value : NULL));
      const result = this.block(rule, inner);
      if (result) return result;
    }
    return undefined;
  }

  /** What `with (…)` gives a module. A `@forward` also hands on what its own module was given. */
  private configuration({ name, params }: AtRule, frame: Frame, prefix: string): Map<string, Binding> {
    const { module } = frame.scope;
    const given = new Map<string, Binding>();
    const source = /\bwith\s*(\(.*\))/s.exec(params)?.[1] ?? '()';
    const { args } = signatureOf(`with${source.replaceAll('!default', '')}`, this.output);
    for (const [key, value] of this.output.evaluator.arguments(args, this.around(frame)).named) {
      given.set(sassKey(key), { name: key, value, source: '', file: frame.file, isDefault: false });
    }
    for (const [key, binding] of name === 'forward' ? [...module.configured, ...module.own.variables] : []) {
      if (key.startsWith(`$${prefix}`)) given.set(`$${key.slice(prefix.length + 1)}`, binding);
    }
    return given;
  }

  private link(rule: AtRule, address: string, frame: Frame): void {
    const sheet = this.output.files.find(address, frame.file);
    if (!sheet && !address.startsWith('sass:')) this.output.missing.add(address);
    if (rule.name === 'import') {
      const layer = /\blayer\(([^)]*)\)/.exec(rule.params)?.[1];
      const media = /["')]\s+((?:print|screen|\().*)$/s.exec(rule.params)?.[1];
      let { place } = frame;
      if (layer) place = enterAtRule(place, 'layer', layer, this.output.layers);
      if (media) place = enterAtRule(place, 'media', media, this.output.layers);
      if (sheet) this.load(sheet, { ...frame, place });
      return;
    }
    const alias = /^\S+\s+as\s+([\w*-]+)/.exec(rule.params)?.[1];
    const prefix = rule.name === 'forward' ? sassKey(alias?.replace('*', '') ?? '') : '';
    const module = (sheet && this.modules.get(sheet)) ?? new Scope();
    if (!sheet || !this.modules.has(sheet)) module.configured = this.configuration(rule, frame, prefix);
    if (!sheet) {
      // The colors that a project gives to a library are its own.
      for (const [key, binding] of module.configured) this.output.offer(key, binding);
      return;
    }
    if (!this.modules.has(sheet)) {
      this.modules.set(sheet, module);
      this.load(sheet, { ...frame, scope: module });
    }
    const own = frame.scope.module;
    if (rule.name === 'forward' || alias === '*') own.open.push({ module, prefix });
    else own.namespaces.set(alias ?? address.replace(/^.*[/:]_?|^_|\.\w+$/g, ''), module);
  }
}
