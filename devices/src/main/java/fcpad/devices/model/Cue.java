package fcpad.devices.model;

import fcpad.devices.Host;
import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import org.jspecify.annotations.Nullable;

/**
 * One reading for a model to act out.
 *
 * @param next the inputs at the reading after this
 * @param clocks how many the host gives; 0 for as many as the device has bits
 * @param interleaved the host takes each bit from both ports before the next bit
 */
public record Cue(
    Device device,
    SynthBoard board,
    Host host,
    long time,
    int port,
    Inputs inputs,
    Inputs next,
    int clocks,
    boolean interleaved,
    @Nullable Kind fault) {}
