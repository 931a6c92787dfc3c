import { h } from '../core/dom.js';
import { moment, price } from '../core/format.js';
import { badge, messageOf, numberCell, statusBadge, table } from '../core/parts.js';
import { filledWords, fullTerms, orderTitle } from '../core/words.js';
import { toast } from '../shell/toasts.js';

/** @param {import('../core/desk.js').Desk} desk @param {Api.Order[]} orders @param {(id: string) => void} openOrder */
export function ordersTable(desk, orders, openOrder) {
  /** @param {string} id */
  const cancel = (id) => desk.api.cancel(id).then(desk.refresh, (failure) => toast(badge('Not canceled', 'bad'), messageOf(failure)));
  const element = table(['Order', 'Status', '>Filled', '>Price', 'Placed', '>Action'], orders.map((order) =>
    h('tr', { 'data-key': order.clientOrderId },
      h('td', 'wide',
        h('button', { class: 'link title', onclick: () => openOrder(order.clientOrderId) }, orderTitle(order)),
        h('p', 'muted', fullTerms(order)),
        order.tag && h('p', 'tag', order.tag)),
      h('td', 'status',
        statusBadge(order.status),
        order.status === 'working' && order.waitingFor && h('p', 'muted', `Waiting for ${order.waitingFor}`)),
      numberCell(filledWords(order)),
      numberCell(price(order.averagePrice)),
      h('td', 'muted', moment(order.placedAt)),
      numberCell(order.status === 'working'
        ? h('button', { onclick: () => cancel(order.clientOrderId), 'data-key': 'cancel' }, 'Cancel')
        : h('button', { class: 'quiet', onclick: () => openOrder(order.clientOrderId) }, order.filled ? 'Why?' : 'Details')))));
  element.classList.add('orders');
  return element;
}
