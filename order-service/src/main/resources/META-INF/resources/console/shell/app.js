// The frame around the views, and the loop that keeps them current.
import { ApiError, credential, listAccounts, market } from '../core/api.js';
import { Desk } from '../core/desk.js';
import { h, show } from '../core/dom.js';
import { label } from '../core/format.js';
import { empty, messageOf, select, statusBadge } from '../core/parts.js';
import { eventText } from '../core/words.js';
import { orderPanel } from '../orders/panel.js';
import { ordersView } from '../orders/view.js';
import { overviewView } from '../overview/view.js';
import { systemView } from '../system/view.js';
import { tradeView } from '../trade/view.js';
import { disposeCharts } from '../charts/chart.js';
import { clockBar } from './clock.js';
import { brand, signOut } from './sign-in.js';
import { isDark, toggleTheme } from './theme.js';
import { toast, toasts } from './toasts.js';

const CHOSEN = 'fillmore.account';
/** Events arrive on the stream, but prices move without one. */
const POLL_MILLIS = 1000;
const LEAST_PAUSE_MILLIS = 100;
const PAGES = ['overview', 'trade', 'orders', 'system'];

const nav = h('nav', { 'aria-label': 'Views' });
const clock = h('div', 'clock');
const tools = h('div', 'tools');
const problem = h('p', { class: 'problem banner', role: 'alert' });
const main = h('main', 'page');

/** @type {{desk: Desk, panel: View, views: Record<string, View>} | undefined} */
let open;
/** @type {Api.Account[]} */
let accounts = [];
let wake = () => {};
let wanted = false;

export function startApp() {
  const page = h('div', 'scroller', h('header', 'top', brand(), nav, clock, tools), problem, main);
  document.body.replaceChildren(h('div', 'frame', page, toasts));
  addEventListener('hashchange', refresh);
  addEventListener('visibilitychange', refresh);
  void loop();
}

function refresh() {
  wanted = true;
  wake();
}

/** One refresh at a time, so that a slow reply never overwrites a newer one and a burst of events costs little. */
async function loop() {
  for (;;) {
    wanted = false;
    if (!document.hidden) await update().then(() => show(problem), (failure) => show(problem, messageOf(failure)));
    await new Promise((resume) => setTimeout(resume, LEAST_PAUSE_MILLIS));
    if (!wanted) {
      await new Promise((resume) => {
        wake = () => resume(undefined);
        setTimeout(resume, POLL_MILLIS);
      });
    }
  }
}

async function update() {
  const page = PAGES.find((name) => location.hash === `#${name}`) ?? 'overview';
  document.title = `${label(page)} · Fillmore`;
  show(nav, PAGES.map((name) => h('a', { href: `#${name}`, 'aria-current': name === page ? 'page' : undefined }, label(name))));
  // Drawn before the request too: when that fails, the header must still say that the stream is down.
  showTools();
  ({ accounts } = await listAccounts().catch(leaveIfSignedOut));
  const account = accounts.find((each) => each.account === sessionStorage.getItem(CHOSEN)) ?? accounts[0];
  if (account && account.account !== open?.desk.account.account) openDesk(account);
  showTools();
  if (!account || !open) return show(main, empty('There are no accounts yet.'));
  open.desk.account = account;
  const view = open.views[page];
  if (view && main.lastElementChild !== view.element) main.replaceChildren(h('h1', 'unseen', label(page)), view.element);
  const results = await Promise.allSettled([
    view?.refresh(),
    open.panel.refresh(),
    market.clock().then((now) => show(clock, clockBar(now, refresh))),
  ]);
  for (const result of results) {
    if (result.status === 'rejected') throw result.reason;
  }
}

/** @param {unknown} failure @returns {never} */
function leaveIfSignedOut(failure) {
  if (failure instanceof ApiError && failure.status === 401) {
    credential.forget();
    location.reload();
  }
  throw failure;
}

/** @param {Api.Account} account */
function openDesk(account) {
  open?.desk.close();
  open?.panel.element.remove();
  disposeCharts();
  // Kept for each tab: one that chooses another account must not change which account this one trades.
  sessionStorage.setItem(CHOSEN, account.account);
  const desk = new Desk(account, refresh, (event) => {
    if (event.event !== 'cash') toast(statusBadge(event.event), eventText(event));
  });
  const panel = orderPanel(desk);
  document.body.append(panel.element);
  const trade = tradeView(desk, panel.open);
  const views = {
    overview: overviewView(desk, panel.open, trade.propose),
    trade,
    orders: ordersView(desk, panel.open),
    system: systemView(refresh),
  };
  open = { desk, panel, views };
}

function showTools() {
  const live = open?.desk.live ?? false;
  /** @param {string} name */
  const choose = (name) => {
    sessionStorage.setItem(CHOSEN, name);
    refresh();
  };
  const switchTheme = () => {
    toggleTheme();
    refresh();
  };
  show(tools,
    h('span', { class: live ? 'live gain' : 'live muted', title: 'The account’s event stream' }, live ? 'Live' : 'Connecting'),
    select('Account', accounts.map(({ account }) => [account, account]), sessionStorage.getItem(CHOSEN) ?? '', choose),
    h('button', { class: 'quiet', onclick: switchTheme, 'aria-label': isDark() ? 'Light theme' : 'Dark theme' }, isDark() ? 'Light' : 'Dark'),
    h('button', { class: 'quiet', onclick: signOut }, 'Sign out'));
}
