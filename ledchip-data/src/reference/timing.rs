//! The limits that the buses keep.

use super::markdown::table;
use super::notation::{frequency, time};
use crate::chip::{Bus, Chip, Clock};

type Limit = (&'static str, Option<String>);

pub(super) fn section(chip: &Chip) -> Vec<String> {
    let mut limits = chip
        .bus
        .clock()
        .map_or(Vec::new(), |clock| clocked(chip, clock));
    limits.extend(framing(&chip.bus));
    let rows = limits
        .into_iter()
        .filter_map(|(what, limit)| Some([what.into(), limit?]));
    vec![table(&["what", "limit"], rows)]
}

fn at_least(ns: u32) -> Option<String> {
    (ns > 0).then(|| format!("at least {}", time(ns)))
}

fn clocked(chip: &Chip, clock: &Clock) -> Vec<Limit> {
    let is_read = chip.commands.iter().any(|it| it.payload.is_reply());
    let replies = is_read || chip.bus.acknowledges();
    let up_to = |hz| Some(format!("at most {}", frequency(hz)));
    let reads_slower = is_read && clock.max_read_hz != clock.max_hz;
    vec![
        ("Clock", up_to(clock.max_hz)),
        (
            "Clock in a key read",
            up_to(clock.max_read_hz).filter(|_| reads_slower),
        ),
        ("CLK high", at_least(clock.high_ns)),
        ("CLK low", at_least(clock.pulse_ns)),
        ("Data setup before CLK rises", at_least(clock.setup_ns)),
        ("Data hold after CLK rises", at_least(clock.hold_ns)),
        (
            "Read command to key data",
            at_least(clock.read_wait_ns).filter(|_| is_read),
        ),
        (
            "Chip's output after CLK falls",
            replies.then(|| format!("within {}", time(clock.output_delay_ns))),
        ),
    ]
}

fn framing(bus: &Bus) -> Vec<Limit> {
    match *bus {
        Bus::ThreeWire {
            strobe_pulse_ns,
            clock_to_strobe_ns,
            ..
        } => vec![
            ("STB high between frames", at_least(strobe_pulse_ns)),
            (
                "Last rise of CLK to rise of STB",
                at_least(clock_to_strobe_ns),
            ),
        ],
        Bus::TwoWire {
            ack_pulse_ns,
            start_stop_ns,
            ref clock,
            ..
        } => vec![
            ("Setup and hold of start and stop", at_least(start_stop_ns)),
            ("Stop to the next start", at_least(clock.bus_free_ns)),
            ("Ninth clock high", at_least(ack_pulse_ns)),
        ],
        Bus::Uart {
            baud,
            baud_range: (slowest, fastest),
            frame_gap_ns,
            max_byte_gap_ns,
            ..
        } => vec![
            (
                "Baud rate",
                Some(format!("{baud}, from {slowest} to {fastest}")),
            ),
            ("Idle time that ends a frame", at_least(frame_gap_ns)),
            (
                "Idle time inside a frame",
                Some(format!("at most {}", time(max_byte_gap_ns))),
            ),
        ],
    }
}
