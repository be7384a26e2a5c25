package fcpad.devices;

import org.jspecify.annotations.Nullable;

/**
 * One reading for a model to act out.
 *
 * @param next the inputs at the reading after this
 * @param clocks how many the host gives; 0 for as many as the device has bits
 */
record Cue(
    Board board,
    Host host,
    long time,
    int port,
    Inputs inputs,
    Inputs next,
    int clocks,
    @Nullable Kind fault) {}
