/** What people read after a run: a page of charts, and the fills and the orders' costs as tables. */
@NullMarked
package io.fillmore.backtest.report;

import org.jspecify.annotations.NullMarked;
