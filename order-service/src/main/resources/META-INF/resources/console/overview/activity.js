import { h } from '../core/dom.js';
import { moment } from '../core/format.js';
import { empty, statusBadge } from '../core/parts.js';
import { eventText } from '../core/words.js';

/** The events that always belong to an order. A rejected one never became an order. */
const OF_AN_ORDER = ['accepted', 'updated', 'triggered', 'fill', 'canceled', 'expired'];

/** @param {Api.AccountEvent[]} events @param {(id: string) => void} [openOrder] */
export function activityList(events, openOrder) {
  if (events.length === 0) return empty('Nothing has happened in this account yet.');
  return h('ol', 'activity', events.map((event) => {
    const id = OF_AN_ORDER.includes(event.event) && event.clientOrderId;
    return h('li', { 'data-key': event.sequence },
      h('div', 'row',
        statusBadge(event.event),
        h('time', 'muted', moment(event.time)),
        id && openOrder && h('button', { class: 'link end', onclick: () => openOrder(id) }, event.event === 'fill' ? 'Why this price?' : 'Order')),
      h('p', {}, eventText(event)),
      event.tag && h('p', 'tag', event.tag));
  }));
}
