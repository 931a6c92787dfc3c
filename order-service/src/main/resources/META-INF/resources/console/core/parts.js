// The small pieces that every view is made of.
import { h } from './dom.js';
import { label, signedMoney } from './format.js';
import { toneOf } from './words.js';

/** @import { Child } from './dom.js' */

/** @param {Child} title @param {Child} tools @param {Child[]} body */
export function card(title, tools, ...body) {
  return h('section', 'card', h('header', {}, h('h2', {}, title), tools), body);
}

/** @param {string[]} headings one that starts with `>` is over numbers @param {Child[]} rows */
export function table(headings, rows) {
  const cells = headings.map((text) => h('th', { scope: 'col', class: text.startsWith('>') && 'number' }, text.replace(/^>/, '')));
  return h('div', { class: 'scroll', tabindex: 0 }, h('table', {}, h('thead', {}, h('tr', {}, cells)), h('tbody', {}, rows)));
}

/** @param {Child} content */
export const numberCell = (content) => h('td', 'number', content);

/** @param {Child[]} content */
export const empty = (...content) => h('p', 'empty', content);

/** @param {string} text @param {string} [tone] */
export const badge = (text, tone = '') => h('span', `badge ${tone}`, text);

/** @param {string} name of an event or a status */
export const statusBadge = (name) => badge(label(name), toneOf(name));

/** @param {number} amount */
export const profit = (amount) => h('span', Math.abs(amount) < 0.005 ? '' : amount > 0 ? 'gain' : 'loss', signedMoney(amount));

/** @param {([string, Child] | false)[]} pairs */
export function facts(pairs) {
  return h('dl', 'facts', pairs.map((pair) => pair && h('div', {}, h('dt', {}, pair[0]), h('dd', {}, pair[1]))));
}

/** @param {string} caption @param {HTMLElement} control */
export const field = (caption, control) => h('label', 'field', h('span', {}, caption), control);

/** @param {number} [value] */
export const numberInput = (value) => h('input', { type: 'number', step: 'any', required: true, value });

/** @param {[string, string][]} choices values and their labels @param {string} [chosen] */
export function options(choices, chosen) {
  return choices.map(([value, caption]) => h('option', { value, selected: value === chosen }, caption));
}

/** @param {string} caption @param {[string, string][]} choices @param {string} chosen @param {(value: string) => void} choose */
export function select(caption, choices, chosen, choose) {
  /** @param {Event} event */
  const onchange = ({ target }) => target instanceof HTMLSelectElement && choose(target.value);
  return h('select', { 'aria-label': caption, onchange }, options(choices, chosen));
}

/** @param {string} caption @param {[string, string][]} choices @param {string} chosen @param {(value: string) => void} choose */
export function segments(caption, choices, chosen, choose) {
  const buttons = choices.map(([value, text]) =>
    h('button', { type: 'button', 'aria-pressed': value === chosen, onclick: () => choose(value) }, text));
  return h('div', { class: 'segments', role: 'group', 'aria-label': caption }, buttons);
}

/** @param {unknown} failure */
export const messageOf = (failure) => (failure instanceof Error ? failure.message : String(failure));

/**
 * A form that runs one action at a time and shows why it failed.
 *
 * @param {() => Promise<unknown>} action
 * @param {(Child | Child[])[]} children
 */
export function form(action, ...children) {
  const problem = h('p', { class: 'problem', role: 'alert' });
  const element = h('form', {}, ...children, problem);
  element.oninput = () => problem.replaceChildren();
  element.onsubmit = (event) => {
    event.preventDefault();
    if (element.ariaBusy === 'true') return;
    element.ariaBusy = 'true';
    problem.replaceChildren();
    action()
      .catch((failure) => problem.replaceChildren(messageOf(failure)))
      .finally(() => (element.ariaBusy = 'false'));
  };
  return element;
}
