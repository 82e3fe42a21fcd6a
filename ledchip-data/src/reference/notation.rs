//! How the reference writes times, sizes, buses and bytes. All of it is plain text.

use crate::chip::{Basis, BitOrder, Bus, Chip, Duty, Frame, Header, Leds, Mode};

/// `400 ns`, `1.5 µs` or `3 ms`.
pub fn time(ns: u32) -> String {
    scaled(ns, ["ns", "µs", "ms"])
}

/// `250 kHz` or `1 MHz`.
pub fn frequency(hz: u32) -> String {
    scaled(hz, ["Hz", "kHz", "MHz"])
}

fn scaled(value: u32, [one, thousand, million]: [&str; 3]) -> String {
    match value {
        ..1_000 => format!("{value} {one}"),
        1_000..1_000_000 => format!("{} {thousand}", f64::from(value) / 1e3),
        _ => format!("{} {million}", f64::from(value) / 1e6),
    }
}

/// `1 key` or `20 keys`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// `a, b or c`, where `or` is the `conjunction`.
pub fn series(items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    let items: Vec<_> = items.into_iter().collect();
    match items.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} {conjunction} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// Grids by segments: `7×10`.
pub fn mode_size(mode: &Mode) -> String {
    mode.name().replace('x', "×")
}

/// Every mode's size, or the two at the ends if there are many: `8×20 to 16×12`.
pub fn mode_sizes(chip: &Chip) -> String {
    let (modes, grids) = (&chip.modes, |mode: &&Mode| mode.grids.len());
    match (
        modes.iter().min_by_key(grids),
        modes.iter().max_by_key(grids),
    ) {
        (Some(least), Some(most)) if modes.len() > 4 => {
            format!("{} to {}", mode_size(least), mode_size(most))
        }
        _ => series(modes.iter().map(mode_size), "or"),
    }
}

/// `0x70 to 0x77`, or `0x72 or 0x73`.
pub fn i2c_addresses(addresses: &[u8]) -> String {
    let runs = addresses.chunk_by(|a, b| b.wrapping_sub(*a) == 1);
    let words = runs.flat_map(|run| match run {
        [first, _, .., last] => vec![format!("0x{first:02X} to 0x{last:02X}")],
        _ => run.iter().map(|one| format!("0x{one:02X}")).collect(),
    });
    series(words, "or")
}

/// `10/16`.
pub fn duty(duty: Duty) -> String {
    format!("{}/{}", duty.numerator, duty.denominator)
}

/// `three-wire`, `two-wire` or `UART`.
pub fn bus_style(bus: &Bus) -> &'static str {
    match bus {
        Bus::ThreeWire { .. } => "three-wire",
        Bus::TwoWire { .. } => "two-wire",
        Bus::Uart { .. } => "UART",
    }
}

/// Whether the driver checks that the chip does so.
pub(super) fn checks_ack(chip: &Chip) -> bool {
    chip.bus.acknowledges() && !chip.framing.ack_is_optional
}

/// `LSB first` or `MSB first`.
pub fn bit_order(order: BitOrder) -> &'static str {
    match order {
        BitOrder::LsbFirst => "LSB first",
        BitOrder::MsbFirst => "MSB first",
    }
}

/// `common cathode` or `common anode`.
pub fn leds(leds: Leds) -> &'static str {
    match leds {
        Leds::CommonCathode => "common cathode",
        Leds::CommonAnode => "common anode",
    }
}

/// Where a chip's facts come from, in a word or two.
pub fn basis(chip: &Chip) -> &'static str {
    match chip.about.source.as_ref().map(|source| source.basis) {
        Some(Basis::Datasheet) => "datasheet",
        Some(Basis::Drivers) => "other drivers",
        None if chip.lineage.is_empty() => "not stated",
        None => "inherited",
    }
}

/// Frames as a description writes them: `40 | C0 00×14 | 42 ??×5`.
pub fn frames(frames: &[Frame]) -> String {
    frames.iter().map(frame).collect::<Vec<_>>().join(" | ")
}

/// A header's ID as a description writes it: `(100)`.
pub fn header_id(header: Header) -> String {
    format!("({:01$b})", header.id, header.id_bits.into())
}

fn frame(frame: &Frame) -> String {
    let sent = frame.sent.iter().map(|byte| format!("{byte:02X}"));
    let bytes: Vec<_> = sent
        .chain((0..frame.reply_bytes).map(|_| "??".into()))
        .collect();
    let shorten = |run: &[String]| match run {
        [byte, _, _, ..] => format!("{byte}×{}", run.len()),
        _ => run.join(" "),
    };
    let mut words: Vec<_> = frame.header.map(header_id).into_iter().collect();
    // The command stands alone, even if the data has the same value.
    let (command, rest) = bytes.split_at(bytes.len().min(1));
    words.extend_from_slice(command);
    words.extend(rest.chunk_by(|a, b| a == b).map(shorten));
    words.join(" ")
}
