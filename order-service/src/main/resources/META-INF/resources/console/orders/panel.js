// One order in full, in a dialog: why it filled or has not, its history, and changing or canceling it.
import { market } from '../core/api.js';
import { h, show } from '../core/dom.js';
import { money, price } from '../core/format.js';
import { empty, facts, field, form, numberInput, statusBadge } from '../core/parts.js';
import { filledWords, fullTerms, orderTitle, PRICE_FIELDS } from '../core/words.js';
import { activityList } from '../overview/activity.js';
import { whyThisPrice, whyWaiting } from './why.js';

/** @import { Desk } from '../core/desk.js' */

const MOST_FILLS = 50;

/** @param {Desk} desk @returns {View & {open(id: string): void}} */
export function orderPanel(desk) {
  const summary = h('div', 'stack');
  const actions = h('div', 'stack');
  const past = h('div', 'stack');
  /** @type {HTMLDialogElement} */
  const element = h('dialog', { 'aria-labelledby': 'order-heading' },
    h('div', 'stack',
      h('header', 'row', h('h2', { id: 'order-heading' }, 'Order'), h('button', { class: 'quiet end', onclick: () => element.close() }, 'Close')),
      summary, actions, past));
  element.onclick = (event) => void (event.target === element && element.close());
  let shown = '';
  return {
    element,
    open(id) {
      shown = id;
      summary.replaceChildren(empty('Loading…'));
      actions.replaceChildren();
      past.replaceChildren();
      element.showModal();
      desk.refresh();
    },
    async refresh() {
      if (!element.open) return;
      const order = await desk.api.order(shown);
      const working = order.status === 'working';
      const symbols = order.legs?.map((leg) => leg.symbol) ?? [order.symbol ?? ''];
      // An order can still be read and canceled while market data is down.
      const quotes = working ? await market.quotes(symbols).then((reply) => reply.quotes, () => []) : [];
      if (order.clientOrderId !== shown) return;
      const history = order.history ?? [];
      const fills = history.filter((event) => event.event === 'fill').slice(-MOST_FILLS);
      show(summary, describe(order), working && [h('h3', {}, 'Why it has not filled'), whyWaiting(order, quotes)]);
      if (!working) actions.replaceChildren();
      else if (!actions.hasChildNodes()) actions.append(...changeForms(desk, order));
      show(past, fills.length > 0 && [h('h3', {}, 'Why this price'), ...fills.map(whyThisPrice)], h('h3', {}, 'History'), activityList(history));
    },
  };
}

/** @param {Api.Order} order */
function describe(order) {
  return [
    h('p', 'headline', orderTitle(order)),
    facts([
      ['Status', statusBadge(order.status)],
      ['Terms', fullTerms(order)],
      ['Filled', filledWords(order)],
      order.averagePrice !== undefined && (order.legs
        ? ['Net price', `${price(Math.abs(order.averagePrice))} ${order.averagePrice * order.quantity < 0 ? 'credit' : 'debit'}`]
        : ['Average price', price(order.averagePrice)]),
      order.filled !== 0 && ['Fees', money(order.fees)],
      !!order.tag && ['Tag', h('span', 'tag', order.tag)],
      ['ID', order.clientOrderId],
    ]),
  ];
}

/** @param {Desk} desk @param {Api.Order} order */
function changeForms(desk, order) {
  const id = order.clientOrderId;
  const quantity = numberInput(Math.abs(order.quantity));
  quantity.min = '0';
  const prices = PRICE_FIELDS.filter(([key]) => order[key] !== undefined).map(([key, name]) => ({ key, name, input: numberInput(order[key]) }));
  const tag = h('input', { value: order.tag });
  const inputs = [quantity, tag, ...prices.map(({ input }) => input)];
  /** @param {HTMLInputElement} input */
  const edited = (input) => input.value !== input.defaultValue;
  // Only what was edited is sent: a trailing stop has moved since the form was filled in.
  const update = async () => {
    if (!inputs.some(edited)) throw new Error('Change the quantity, a price or the tag first.');
    await desk.api.update(id, {
      ...(edited(quantity) && { quantity: Math.sign(order.quantity) * quantity.valueAsNumber }),
      ...(edited(tag) && { tag: tag.value }),
      ...Object.fromEntries(prices.filter(({ input }) => edited(input)).map(({ key, input }) => [key, input.valueAsNumber])),
    });
    for (const input of inputs) input.defaultValue = input.value;
  };
  return [
    h('h3', {}, 'Change it'),
    form(update,
      h('div', 'fields', field('Quantity', quantity), prices.map(({ name, input }) => field(name, input)), field('Tag', tag)),
      h('button', 'primary', 'Update order')),
    form(() => desk.api.cancel(id), h('button', 'danger', 'Cancel order')),
  ];
}
