package io.fillmore.host;

import io.fillmore.backtest.Backtest;
import io.fillmore.backtest.BacktestJob;
import io.fillmore.backtest.BotJob;
import io.fillmore.bots.BotClock;
import io.fillmore.bots.BotFolder;
import io.fillmore.bots.BotLog;
import io.fillmore.bots.BotProcess;
import io.fillmore.feeds.stream.DateRange;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;

/** Plays one run with a bot: starts it, watches it, and stops it at the end of the data. */
record BotPlayer(BotJob job, int port, CurrentRun current, HostedAccount account, Streams streams)
        implements BacktestJob.Player {
    /** That of timeout(1). */
    private static final int HUNG = 124;

    @Override
    public Backtest.Result play(Backtest.Setup setup, Path folder) throws IOException {
        var run = new Run(setup, streams);
        account.open(setup);
        current.set(run);
        Path logFile = folder.resolve("bot.log");
        var shell = new ProcessBuilder("sh", "-c", job.command())
                .redirectErrorStream(true)
                .redirectInput(Path.of("/dev/null").toFile());
        shell.environment().put("FILLMORE_ACCOUNT", run.account);
        DateRange dates = setup.scenario().dates();
        try (var files = new BotFolder();
                var clock = new BotClock(files, run.now());
                var bot = new BotProcess(
                        shell, files, new BotProcess.Access(port, port, HostedAccount.KEY_ID, "secret"));
                var log = new BotLog(bot.process().getInputStream(), logFile, run.now());
                var progress = new ProgressBar(run.now(), dates.hasEnd() ? dates.end() : null, job.terminal())) {
            var over = new CountDownLatch(1);
            run.onTime(time -> {
                log.moveTo(time);
                clock.set(time);
            });
            CompletableFuture<Void> serving = clock.serve(wait -> {
                run.during(wait);
                if (run.ended.isDone()) {
                    over.await();
                }
                return streams.bytes.sent();
            });
            try {
                Failure failure = watch(run, bot, log, progress, serving).orElse(null);
                if (failure != null) {
                    throw new BotFailure(failure.status(), failure.what(), log.lastLines(), logFile);
                }
            } finally {
                run.onTime(time -> {});
                log.drain();
                bot.close();
                over.countDown();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", stopped);
        }
        Backtest.Result result = run.finish();
        if (result.snapshot().orders() == 0) {
            setup.warnings()
                    .accept("the bot had no order accepted: check that it asks for symbols that the data has, and read "
                            + logFile.getFileName());
        }
        return result;
    }

    private record Failure(int status, String what) {}

    /** Returns when the data or the bot has ended. */
    private Optional<Failure> watch(
            Run run, BotProcess bot, BotLog log, ProgressBar progress, CompletableFuture<Void> serving)
            throws InterruptedException {
        Instant reached = run.now();
        long movedAt = System.nanoTime();
        while (true) {
            boolean exited = bot.exitsSoon();
            log.drain();
            if (hasEnded(run.ended) || hasEnded(serving)) {
                return Optional.empty();
            }
            if (exited) {
                return Optional.of(bot.process().exitValue())
                        .filter(status -> status != 0)
                        .map(status -> new Failure(
                                status,
                                "the bot exited with status " + status + " at " + ProgressBar.minute(run.now())));
            }
            if (run.now().isAfter(reached)) {
                reached = run.now();
                movedAt = System.nanoTime();
            } else if (System.nanoTime() - movedAt > job.timeout().toNanos()) {
                return Optional.of(
                        new Failure(
                                HUNG,
                                "the bot timed out at " + ProgressBar.minute(reached) + ": for "
                                        + job.timeout().toSeconds()
                                        + " s it has neither slept, listened to a stream nor called POST /v1/clock/step (see --bot-timeout)"));
            }
            progress.show(reached);
        }
    }

    /** Throws what it failed with. */
    private static boolean hasEnded(CompletableFuture<Void> work) {
        try {
            return work.isDone() && work.thenApply(done -> true).join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
