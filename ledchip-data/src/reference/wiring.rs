//! Which buses can carry a chip, and which faults they can see.

use super::markdown::{code, table};
use super::notation::{self, checks_ack};
use crate::chip::{Ack, Bus, Chip, KeyBit, KeyLayout, Parity};

const UNSEEN: &str = "**cannot be detected**";

pub(super) fn buses(chip: &Chip) -> Vec<String> {
    let output_only = match chip.keys {
        Some(_) => "plain output pins; keys cannot be read",
        None => "plain output pins",
    };
    let is_addressed = !chip.framing.i2c_addresses.is_empty();
    let mut rows = Vec::new();
    match chip.bus {
        Bus::ThreeWire { .. } => rows.extend([
            [
                "`ThreeWire::new`, `ThreeWire::fixed`",
                "three pins, of which DIO is open-drain and readable",
            ],
            ["`ThreeWire::write_only`", output_only],
            [
                "`Spi`",
                "an `SpiDevice` in mode 3, with STB as its chip select",
            ],
            [
                "`SharedClkDio`",
                "an STB of its own, beside other chips on CLK and DIO",
            ],
        ]),
        Bus::TwoWire { .. } if is_addressed => rows.extend([
            [
                "`AddressedI2c`",
                "an I²C controller, and the chip's address",
            ],
            [
                "`TwoWire::new(…).with_address(…)`",
                "two pins, of which DIO is open-drain and readable",
            ],
            [
                "`SharedClkDio::chip_at`",
                "an address of its own, beside other chips on those two pins",
            ],
        ]),
        Bus::TwoWire { .. } => {
            rows.push([
                "`TwoWire::new`, `TwoWire::fixed`",
                "two pins, of which DIO is open-drain and readable",
            ]);
            // A chip that does acknowledge would fight a plain output, so that is not offered.
            if !chip.bus.acknowledges() && !chip.framing.ack_is_optional {
                rows.push(["`TwoWire::write_only`", output_only]);
            } else if chip.has_frames_like_i2c() {
                rows.push([
                    "`I2c`",
                    "an I²C controller; each command byte takes up an address",
                ]);
            }
            rows.push(["`SharedClk`", "a DIO of its own, beside other chips on CLK"]);
        }
        Bus::Uart { .. } => rows.push(["`Uart`", "an `embedded-io` writer, set up as above"]),
    }
    let mut sentences = vec![protocol(chip)];
    sentences.extend(framing(chip));
    vec![
        sentences.join(" "),
        table(&["in `ledchip::bus`", "needs"], rows),
    ]
}

fn framing(chip: &Chip) -> impl Iterator<Item = String> {
    let framing = &chip.framing;
    let sentences = [
        framing.headers.map(|headers| {
            format!(
                "A frame is not whole bytes: it begins with the ID `{}` for a command, or `{}` for \
                 RAM, whose bytes go {}.",
                notation::header_id(headers.command),
                notation::header_id(headers.ram),
                notation::bit_order(headers.data_bit_order),
            )
        }),
        framing
            .commands_in_a_row
            .then(|| "Several commands may share a frame.".into()),
        framing.chain_filler.as_deref().map(|filler| {
            format!(
                "Chips can be daisy-chained: a frame then has two bytes for each, farthest first, \
                 and {} for those that it does not concern.",
                code(filler)
            )
        }),
    ];
    sentences.into_iter().flatten()
}

fn protocol(chip: &Chip) -> String {
    match chip.bus {
        _ if !chip.framing.i2c_addresses.is_empty() => format!(
            "I²C, at the address {}. A reply is a transfer of its own, after the command.",
            notation::i2c_addresses(&chip.framing.i2c_addresses)
        ),
        Bus::ThreeWire { bit_order, .. } => format!(
            "STB, CLK and DIO, {}. A frame is one low period of STB.",
            notation::bit_order(bit_order)
        ),
        Bus::TwoWire { bit_order, ack, .. } => format!(
            "CLK and DIO, {}. A frame runs from a start to a stop condition. {}",
            notation::bit_order(bit_order),
            match ack {
                _ if chip.framing.ack_is_optional =>
                    "Each byte has a ninth clock, but the driver does not rely on an ACK.",
                Some(Ack::UntilRise) => "The chip acknowledges a byte until the ninth clock rises.",
                Some(Ack::UntilFall) => "The chip acknowledges a byte until the ninth clock falls.",
                Some(Ack::Silent) => "Each byte has a ninth clock, but the chip gives no ACK.",
                None => "There is no ninth clock and no ACK.",
            }
        ),
        Bus::Uart { baud, parity, .. } => format!(
            "One input at {baud} baud, with 8 data bits, {} parity and 1 stop bit. A frame ends \
             when the line idles.",
            match parity {
                Parity::None => "no",
                Parity::Odd => "odd",
                Parity::Even => "even",
            }
        ),
    }
}

pub(super) fn faults(chip: &Chip) -> Vec<String> {
    let layout = chip.keys.as_ref().map(|keys| &keys.layout);
    let absent = if checks_ack(chip) {
        "`Error::NoAck`".into()
    } else if layout.is_some_and(|layout| !can_reply_all_ones(layout)) {
        format!("{UNSEEN} by a write; `read_keys` gives `Error::ImpossibleKeys`")
    } else {
        UNSEEN.into()
    };
    let shorted = match chip.bus {
        Bus::Uart { .. } => UNSEEN.into(),
        _ if checks_ack(chip) => "`Error::DioStuckLow` when bit-banged".into(),
        _ => format!("`Error::DioStuckLow` when bit-banged with a readable DIO; else {UNSEEN}"),
    };
    let garbled = layout.map(|_| {
        let outcome =
            format!("`Error::ImpossibleKeys` if the chip could not have sent it; else {UNSEEN}");
        ["A key reply is garbled", &outcome].map(String::from)
    });
    let unseen_until_refresh = format!("{UNSEEN}; `refresh` repairs it");
    let rows = [
        ["No chip answers", &absent],
        ["The data line is shorted to ground", &shorted],
        ["A written bit is garbled", &unseen_until_refresh],
        ["The chip browned out and came back", &unseen_until_refresh],
        ["A segment is open or shorted", UNSEEN],
    ];
    let rows = rows.map(|row| row.map(String::from));
    vec![table(&["fault", "result"], rows.into_iter().chain(garbled))]
}

/// Whether a line that nothing pulls down looks like a reply.
fn can_reply_all_ones(layout: &KeyLayout) -> bool {
    match layout {
        KeyLayout::Bits(rows) => rows
            .iter()
            .flatten()
            .all(|bit| matches!(bit, KeyBit::Key(_))),
        KeyLayout::Codes { codes, idle, .. } => {
            *idle == 0xFF || codes.iter().any(|entry| entry.code == 0xFF)
        }
    }
}
