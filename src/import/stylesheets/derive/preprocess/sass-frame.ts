import type { AtRule, Declaration } from 'postcss';
import type { Place } from '../cascade/place.js';
import type { Arguments } from './color-functions.js';
import type { Argument } from './expression.js';
import type { Binding, Output } from './output.js';
import { type Callable, Scope, sassKey } from './scope.js';
import { list, NULL, UNKNOWN, type Value } from './values.js';

/** Where a statement of Sass runs. */
export interface Frame {
  readonly scope: Scope;
  readonly place: Place;
  readonly file: string;
  /** Whether it is not known if this code runs at all. What it sets is then unknown. */
  readonly inDoubt: boolean;
  /** The block that the current mixin was given. */
  readonly content?: { readonly rule: AtRule; readonly frame: Frame };
}

/** Splits `name(arguments)`, as a mixin is declared and included. */
export function signatureOf(params: string, output: Output): { name: string; args: readonly Argument[] } {
  const name = /^[^\s(]*/.exec(params)?.[0] ?? '';
  const call = output.evaluator.parse(`f${params.slice(name.length).trim() || '()'}`);
  const unread: Argument = { value: { type: 'value', value: UNKNOWN }, spread: false };
  return { name, args: call.type === 'call' ? call.args : [unread] };
}

export function setLocal({ scope, file }: Frame, name: string, value: Value): void {
  scope.own.variables.set(sassKey(name), { name, value, source: '', file, isDefault: false });
}

/** The frame for the body of a mixin or function, with its parameters set. */
export function enterCallable(
  { rule, scope, file }: Callable,
  { positional, named }: Arguments,
  caller: Frame,
  output: Output,
  evaluate: (parameter: Argument, frame: Frame) => Value,
): Frame {
  const frame = { scope: new Scope(scope), file, place: caller.place, inDoubt: caller.inDoubt };
  signatureOf(rule.params, output).args.forEach((parameter, index) => {
    const name = parameter.name ?? (parameter.value.type === 'variable' ? parameter.value.name : '');
    const given = parameter.spread ? list(positional.slice(index)) : (positional[index] ?? named.get(name));
    setLocal(frame, name, given ?? (parameter.name ? evaluate(parameter, frame) : UNKNOWN));
  });
  return frame;
}

/** Runs a function, unless its result for these arguments is known. */
export function remembered(
  { results, scope }: Callable,
  { positional, named }: Arguments,
  output: Output,
  run: () => Value,
): Value {
  const numbers = positional.flatMap((value) => (value.kind === 'number' ? `${value.value}${value.unit}` : []));
  if (scope.parent || named.size > 0 || numbers.length < positional.length) return run();
  const key = numbers.join();
  const before = output.globalUses;
  const result = results.get(key) ?? run();
  if (output.globalUses === before && result.kind !== 'unknown') results.set(key, result);
  return result;
}

export function readVariable(name: string, { scope }: Frame, output: Output): Value {
  const [holder, key = ''] = scope.locate('variables', name) ?? [];
  const binding = holder ? holder.own.variables.get(key) : output.ambient(sassKey(name));
  if (!holder?.parent) output.globalUses++;
  if (binding?.value.kind !== 'color' || holder?.parent) return binding?.value ?? UNKNOWN;
  return { ...binding.value, from: binding.name };
}

/** Runs `$name: value`, with its `!default` and `!global`. `entry` is the scope of the file that nothing loads. */
export function assign(
  node: Declaration,
  frame: Frame,
  entry: Scope,
  output: Output,
  read: (text: string) => Value,
): void {
  const { scope, file } = frame;
  const source = node.value.replace(/!(?:default|global)\b/g, '').trim();
  const isDefault = /!default\b/.test(node.value);
  const isGlobal = /!global\b/.test(node.value) || node.prop.includes('.');
  const name = node.prop.slice(node.prop.indexOf('$'));
  const found = (isGlobal ? scope.module : scope).locate('variables', node.prop);
  const reaches = found && (isGlobal || found[0].parent || scope.isTop());
  const [holder, key] = reaches ? found : [isGlobal ? scope.module : scope, sassKey(name)];
  const old = found?.[0].own.variables.get(found[1]);
  const isSet = (binding: Binding | undefined): binding is Binding => (binding?.value ?? NULL).kind !== 'null';
  const own = (): Binding => ({ name, value: frame.inDoubt ? UNKNOWN : read(source), source, file, isDefault });

  if (holder.parent) {
    if (isDefault && isSet(old)) return;
    const binding = own();
    holder.own.variables.set(key, binding);
    if (binding.value.kind === 'color' && node.parent?.type === 'rule') output.locals.push(binding);
    return;
  }
  output.globalUses++;
  let kept: Binding | undefined;
  if (isDefault) {
    if (holder === entry) output.wanted.add(key);
    const elsewhere = holder === entry ? output.earlier.get(key) : undefined;
    const overrides = elsewhere?.isDefault === false && !/\.(?:vue|svelte|astro)$/i.test(elsewhere.file);
    kept = [old, scope.module.configured.get(key), overrides ? elsewhere : undefined].find(isSet);
  }
  const binding = own();
  const loser = kept ? binding : old;
  if (loser) output.overridden.push(loser);
  holder.own.variables.set(key, kept ? { ...kept, name } : binding);
}
