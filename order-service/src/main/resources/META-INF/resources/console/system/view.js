// The replay's controls and the health of the services.
import { credential, market, pipeline } from '../core/api.js';
import { h, show } from '../core/dom.js';
import { count, fullDay, label, second } from '../core/format.js';
import { card, facts, field, form, statusBadge } from '../core/parts.js';
import { canControl, control } from '../shell/clock.js';

/** @type {Record<string, string>} */
const JOBS = {
  'market-data-service': 'Reads the feed and keeps the market clock.',
  'order-service': 'Checks orders and keeps each account’s ledger.',
  'fill-service': 'Matches working orders against the market.',
  'assignment-service': 'Assigns, exercises and expires options.',
};
/** @type {[string, object][]} */
const STEPS = [['One step', { steps: 1 }], ['1 minute', { duration: 'PT1M' }], ['15 minutes', { duration: 'PT15M' }], ['1 hour', { duration: 'PT1H' }], ['1 day', { duration: 'PT24H' }]];

/** @param {() => void} refresh @returns {View} */
export function systemView(refresh) {
  const services = h('div', 'tiles services');
  const state = h('div', 'stack');
  const until = h('input', { type: 'datetime-local', required: true });
  const controls = h('div', { class: 'stack', hidden: true },
    h('div', 'field', h('span', {}, 'Move on, then pause'),
      h('div', 'row', STEPS.map(([text, body]) => h('button', { onclick: () => control(refresh, 'step', body) }, text)))),
    form(() => market.control('run-until', { time: inNewYork(until.value) }).then(refresh),
      h('div', 'row bottom', field('Run until (New York time)', until), h('button', {}, 'Run'))));

  /** @param {Api.Clock} clock */
  function showClock(clock) {
    controls.hidden = !canControl(clock);
    show(state,
      facts([
        ['Feed', label(clock.feed)],
        ['Market time', clock.time ? `${fullDay(clock.time)} ${second(clock.time)} ET` : 'Not started'],
        ['Session', clock.open ? 'Open' : 'Closed'],
        ['Clock', label(clock.state)],
        clock.speed !== undefined && ['Speed', clock.speed ? `${count(clock.speed)}× real time` : 'As fast as possible'],
      ]),
      clock.speed === undefined
        ? h('p', 'muted', 'This feed sets its own time, so there is nothing to control.')
        : !credential.isAdmin() && h('p', 'muted', 'All accounts share the clock, so only an admin can control it.'));
  }

  return {
    element: h('div', 'stack', card('Replay', null, h('div', 'halves padded', state, controls)), h('h2', {}, 'Pipeline'), services),
    async refresh() {
      await Promise.all([pipeline().then((health) => show(services, health.services.map(serviceCard))), market.clock().then(showClock)]);
    },
  };
}

/** @param {Api.Service} service */
function serviceCard({ name, status, checks }) {
  return card(name, statusBadge(status),
    h('div', 'stack padded',
      h('p', 'muted', JOBS[name]),
      checks.filter(isTelling).map((check) => facts([
        [checkName(check.name), statusBadge(check.status)],
        ...Object.entries(check.data ?? {}).map(([key, value]) => reading(key, value)),
      ]))));
}

/** The frameworks' own checks of topics and channels are only worth reading when they fail. @param {Api.Service['checks'][number]} check */
const isTelling = ({ name, status }) => status !== 'up' || !/^SmallRye|topics/.test(name);

/** @param {string} name */
const checkName = (name) => name.charAt(0).toUpperCase() + name.slice(1).replace(/( state)? health check$/, '');

/** @param {string} key @param {string | number | boolean} value @returns {[string, string]} */
const reading = (key, value) => [label(key), typeof value === 'boolean' ? (value ? 'Yes' : 'No') : String(value)];

/** Adds New York's offset on that date to a local time. @param {string} local */
function inNewYork(local) {
  const zone = new Intl.DateTimeFormat('en-US', { timeZone: 'America/New_York', timeZoneName: 'longOffset' });
  return local + zone.format(new Date(`${local}-05:00`)).split('GMT')[1];
}
