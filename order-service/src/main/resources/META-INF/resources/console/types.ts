/** The JSON of the HTTP API, as far as the console reads it. Times are ISO-8601 in UTC. */
declare namespace Api {
  interface Account {
    account: string;
    sequence: number;
    cash: number;
    equity: number;
    fees: number;
    type: 'margin' | 'cash';
    leverage: number;
    settledCash: number;
    marginEquity: number;
    initialMargin: number;
    maintenanceMargin: number;
    freeMargin: number;
  }

  interface Position {
    symbol: string;
    underlying: string;
    assetClass: string;
    multiplier: number;
    quantity: number;
    averagePrice: number;
    lastPrice?: number;
    value: number;
    unrealizedProfit: number;
    borrow?: { available?: number; feeRate: number; rebateRate: number; dailyCost: number };
    assignment?: AssignmentRisk;
    deliverable?: { shares: Shares[]; cash: number };
    doNotExercise?: number;
    closeOut?: number;
  }

  interface Shares {
    symbol: string;
    quantity: number;
  }

  interface AssignmentRisk {
    inTheMoney: number;
    timeValue: number;
    daysToExpiry: number;
    comingDividend?: number;
    nextScan?: string;
  }

  interface Strategy {
    kind: string;
    units: number;
    legs: { symbol: string; quantity: number }[];
    maintenanceMargin: number;
  }

  interface Holdings {
    positions: Position[];
    strategies: Strategy[];
  }

  interface Leg {
    symbol: string;
    ratio: number;
  }

  type PriceField = 'limitPrice' | 'stopPrice' | 'triggerPrice' | 'trailingAmount';

  interface Terms extends Partial<Record<PriceField, number>> {
    type: string;
    symbol?: string;
    legs?: Leg[];
    quantity: number;
    trailingPercent?: number;
    timeInForce: string;
    expireTime?: string;
    extendedHours?: boolean;
    takeProfit?: { limitPrice: number };
    stopLoss?: { stopPrice: number };
    orStop?: { stopPrice: number };
    tag?: string;
  }

  interface Order extends Terms {
    clientOrderId: string;
    number: number;
    status: 'working' | 'filled' | 'canceled' | 'expired';
    filled: number;
    averagePrice?: number;
    fees: number;
    waitingFor?: string;
    placedAt: string;
    history?: AccountEvent[];
  }

  interface Ohlc {
    open: number;
    high: number;
    low: number;
    close: number;
  }

  interface Stamp {
    time: string;
    sequence: number;
    clientOrderId?: string;
    message?: string;
    tag?: string;
  }

  interface Fill extends Stamp {
    event: 'fill';
    symbol: string;
    quantity: number;
    price: number;
    fee: number;
    stale: boolean;
    basis: { rule: string; source: string; dataTime: string; data: Ohlc; size?: number; slippage: number };
  }

  type AccountEvent =
    | Fill
    | (Stamp &
        (
          | { event: 'accepted' | 'updated'; order: Terms }
          | { event: 'triggered' | 'canceled' | 'expired' | 'model_error' | 'good_faith_violation' }
          | { event: 'rejected' | 'update_rejected' | 'cancel_rejected' }
          | { event: 'assignment' | 'exercise'; symbol: string; quantity: number; underlying: string; deliveredQuantity: number; alsoDelivered?: Shares[]; cash: number }
          | { event: 'option_expired' | 'future_expired' | 'buy_in' | 'do_not_exercise' | 'expiry_close_out'; symbol: string; quantity: number }
          | { event: 'cash'; kind: string; symbol?: string; amount: number }
          | { event: 'split' | 'corporate_action'; kind?: string; symbol: string; quantity: number; newSymbol: string; newQuantity: number }
          | { event: 'margin_call'; shortfall: number }
          | { event: 'account_reset'; cash: number }
        ));

  interface Quote {
    symbol: string;
    assetClass: string;
    time?: string;
    bid?: number;
    ask?: number;
    last?: number;
    halted: boolean;
    band?: { lower: number; upper: number };
    shortSaleRestricted: boolean;
    bids?: [number, number][];
    asks?: [number, number][];
    multiplier: number;
    expiry?: string;
    strike?: number;
    right?: 'call' | 'put';
  }

  type Greeks = Record<'delta' | 'gamma' | 'theta' | 'vega', number>;

  interface Contract extends Quote {
    impliedVolatility?: number;
    greeks?: Greeks;
    openInterest?: number;
  }

  interface Chain {
    underlying: Quote;
    expiries: string[];
    contracts: Contract[];
  }

  interface Bar extends Ohlc {
    start: string;
    volume?: number;
  }

  interface EquityPoint {
    time: string;
    equity: number;
  }

  interface Margin {
    marginNeeded: number;
    freeMargin: number;
  }

  interface Clock {
    time?: string;
    open: boolean;
    feed: string;
    state: 'running' | 'paused' | 'finished';
    /** Absent when the clock cannot be controlled. */
    speed?: number;
  }

  interface Service {
    name: string;
    status: 'up' | 'down' | 'unreachable';
    checks: { name: string; status: 'up' | 'down'; data?: Record<string, string | number | boolean> }[];
  }
}

/** A part of the page that fetches what it shows. */
interface View {
  element: HTMLElement;
  refresh(): Promise<void>;
}

interface Window {
  trustedTypes?: { createPolicy(name: string, rules: { createHTML(text: string): string | null }): unknown };
}
