// Orders, events and risks in plain sentences.
import { count, instrument, label, money, percent, plural, price, signedCount, signedMoney } from './format.js';

/** @type {[Api.PriceField, string][]} */
export const PRICE_FIELDS = [
  ['limitPrice', 'Limit price'],
  ['stopPrice', 'Stop price'],
  ['triggerPrice', 'Trigger price'],
  ['trailingAmount', 'Trailing amount'],
];

/** @param {Api.Terms} order */
export function orderTitle({ legs, symbol = '', quantity }) {
  const what = legs ? `× (${legs.map((leg) => `${signedCount(leg.ratio)} ${instrument(leg.symbol)}`).join(', ')})` : instrument(symbol);
  return `${quantity > 0 ? 'Buy' : 'Sell'} ${count(Math.abs(quantity))} ${what}`;
}

/** @param {Api.Terms} order */
function orderTerms(order) {
  const prices = [
    order.triggerPrice !== undefined && `trigger ${price(order.triggerPrice)}`,
    order.stopPrice !== undefined && `stop ${price(order.stopPrice)}`,
    order.trailingAmount !== undefined && `trail ${price(order.trailingAmount)}`,
    order.trailingPercent !== undefined && `trail ${percent(order.trailingPercent)}`,
    order.limitPrice !== undefined && `at ${price(order.limitPrice)}`,
  ];
  return [label(order.type), ...prices.filter(Boolean)].join(' ');
}

/** With the time in force. @param {Api.Terms} order */
export const fullTerms = (order) => `${orderTerms(order)} · ${order.timeInForce.toUpperCase()}`;

/** @param {Api.Order} order */
export const filledWords = (order) => `${count(Math.abs(order.filled))} of ${count(Math.abs(order.quantity))}`;

/** @param {Api.AccountEvent} event @returns {string} */
export function eventText(event) {
  switch (event.event) {
    case 'fill':
      return `${event.quantity > 0 ? 'Bought' : 'Sold'} ${count(Math.abs(event.quantity))} ${instrument(event.symbol)} at ${price(event.price)}`;
    case 'accepted':
    case 'updated':
      return [orderTitle(event.order), orderTerms(event.order), event.message].filter(Boolean).join(' · ');
    case 'triggered':
      return 'The market reached the order’s stop or trigger';
    case 'canceled':
      return event.message ?? 'The order was canceled on request';
    case 'expired':
      return 'The order’s time in force ran out';
    case 'assignment':
    case 'exercise':
      return `${count(event.quantity)} ${instrument(event.symbol)}: ${[
        ...[{ symbol: event.underlying, quantity: event.deliveredQuantity }, ...(event.alsoDelivered ?? [])].map((part) => `${signedCount(part.quantity)} ${part.symbol}`),
        signedMoney(event.cash),
      ].join(', ')}`;
    case 'do_not_exercise':
      return `${count(event.quantity)} ${instrument(event.symbol)} will not be exercised`;
    case 'expiry_close_out':
      return `${event.message}, so the broker ${event.quantity > 0 ? 'buys' : 'sells'} ${count(Math.abs(event.quantity))} ${instrument(event.symbol)}`;
    case 'option_expired':
    case 'future_expired':
      return `${count(event.quantity)} ${instrument(event.symbol)}`;
    case 'buy_in':
      return `The lender took back ${count(event.quantity)} ${event.symbol}`;
    case 'cash':
      return [label(event.kind), event.symbol, signedMoney(event.amount)].filter(Boolean).join(' ');
    case 'split':
    case 'corporate_action': {
      const before = event.quantity === 0 ? `${event.symbol} gave` : `${count(event.quantity)} ${instrument(event.symbol)} became`;
      const after = event.newQuantity === 0 ? 'cash' : `${count(event.newQuantity)} ${instrument(event.newSymbol)}`;
      return `${label(event.kind ?? 'split')}: ${before} ${after}`;
    }
    case 'margin_call':
      return `Margin equity is ${money(event.shortfall)} below the maintenance margin`;
    case 'account_reset':
      return `The account starts again with ${money(event.cash)}`;
    default:
      return event.message ?? '';
  }
}

/** The colour of an event's or a status's badge. @param {string} name */
export function toneOf(name) {
  if (['fill', 'filled', 'up'].includes(name)) return 'good';
  if (['accepted', 'updated', 'triggered', 'working'].includes(name)) return 'info';
  if (['assignment', 'exercise', 'buy_in', 'good_faith_violation', 'expiry_close_out', 'corporate_action'].includes(name)) return 'warn';
  return /rejected|margin_call|model_error|down|unreachable/.test(name) ? 'bad' : '';
}

/** @param {Api.AssignmentRisk} risk @returns {{headline: string, tone: string, detail: string}} */
export function assignmentWords({ inTheMoney, timeValue, daysToExpiry, comingDividend, nextScan }) {
  const detail = [
    `${money(Math.abs(inTheMoney))} ${inTheMoney > 0 ? 'in' : 'out of'} the money, with ${money(Math.max(0, timeValue))} of time value.`,
    daysToExpiry === 0 ? 'Expires today.' : `Expires in ${plural(daysToExpiry, 'day')}.`,
    comingDividend !== undefined && `A dividend of ${money(comingDividend)} comes first.`,
    nextScan,
  ].filter(Boolean).join(' ');
  if (nextScan) return { headline: 'Assigned at these prices', tone: 'bad', detail };
  return inTheMoney > 0 ? { headline: 'Could be assigned', tone: 'warn', detail } : { headline: 'Assignment unlikely', tone: '', detail };
}

/** @param {NonNullable<Api.Position['borrow']>} borrow */
export function borrowWords({ available, feeRate, rebateRate, dailyCost }) {
  return [
    `Fee ${percent(feeRate)} a year, rebate ${percent(rebateRate)}.`,
    dailyCost === 0 ? 'This account is not charged for it.' : `${dailyCost > 0 ? 'Costs' : 'Earns'} ${money(Math.abs(dailyCost))} a day.`,
    available === undefined ? 'No limit on shares.' : `The lender has ${plural(available, 'share')}.`,
  ].join(' ');
}

/** What else a trader should know of an option position. @param {Api.Position} position */
export function optionNotes({ closeOut, doNotExercise, deliverable }) {
  const delivered = deliverable && [...deliverable.shares.map((part) => `${count(part.quantity)} ${part.symbol}`), ...(deliverable.cash ? [money(deliverable.cash)] : [])];
  return [
    closeOut && {
      headline: 'Closed out today',
      tone: 'bad',
      detail: `The account cannot afford this expiry. At these prices the broker closes ${plural(closeOut, 'contract')} in the last hour of trading.`,
    },
    doNotExercise && { headline: 'Do not exercise', tone: 'info', detail: `Up to ${plural(doNotExercise, 'contract')} will expire today, whatever their value.` },
    delivered && { headline: 'Adjusted', tone: 'info', detail: `Each contract delivers ${delivered.join(' and ')}.` },
  ].flatMap((note) => note || []);
}

/** What limits trading in a stock now. @param {Api.Quote} quote */
export function tradingLimits({ halted, band, shortSaleRestricted }) {
  return [halted && 'Halted', band && `Price band ${price(band.lower)} to ${price(band.upper)}`, shortSaleRestricted && 'Short sales restricted'].flatMap((text) => text || []);
}
