/** Users' own CSV, JSON Lines and Parquet files of ticks, books, bars and option chains. */
@NullMarked
package io.fillmore.feeds.own;

import org.jspecify.annotations.NullMarked;
