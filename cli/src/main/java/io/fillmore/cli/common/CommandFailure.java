package io.fillmore.cli.common;

/** Stops a command with a cause that fits on one line. */
public final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean lasting;

    public CommandFailure(String cause) {
        this(cause, false);
    }

    CommandFailure(String cause, boolean lasting) {
        super(cause);
        this.lasting = lasting;
    }

    /** Whether a service refused the request itself, so that sending it again is of no use. */
    public boolean isLasting() {
        return lasting;
    }
}
