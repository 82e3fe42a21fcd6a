//! Which buses can carry a chip, and which faults they can see.

use super::markdown::table;
use super::notation::{self, acknowledges};
use crate::chip::{Ack, Bus, Chip, KeyBit, KeyLayout, Parity};

const UNSEEN: &str = "**cannot be detected**";

pub(super) fn buses(chip: &Chip) -> Vec<String> {
    let output_only = match chip.keys {
        Some(_) => "plain output pins; keys cannot be read",
        None => "plain output pins",
    };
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
        Bus::TwoWire { .. } => {
            rows.push([
                "`TwoWire::new`, `TwoWire::fixed`",
                "two pins, of which DIO is open-drain and readable",
            ]);
            if !acknowledges(&chip.bus) {
                rows.push(["`TwoWire::write_only`", output_only]);
            } else if chip.is_like_i2c() {
                rows.push([
                    "`I2c`",
                    "an I²C controller; each command byte takes up an address",
                ]);
            }
            rows.push(["`SharedClk`", "a DIO of its own, beside other chips on CLK"]);
        }
        Bus::Uart { .. } => rows.push(["`Uart`", "an `embedded-io` writer, set up as above"]),
    }
    vec![
        protocol(&chip.bus),
        table(&["in `ledchip::bus`", "needs"], rows),
    ]
}

fn protocol(bus: &Bus) -> String {
    match *bus {
        Bus::ThreeWire { bit_order, .. } => format!(
            "STB, CLK and DIO, {}. A frame is one low period of STB.",
            notation::bit_order(bit_order)
        ),
        Bus::TwoWire { bit_order, ack, .. } => format!(
            "CLK and DIO, {}. A frame runs from a start to a stop condition. {}",
            notation::bit_order(bit_order),
            match ack {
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
    let absent = if acknowledges(&chip.bus) {
        "`Error::NoAck`".into()
    } else if layout.is_some_and(|layout| !can_reply_all_ones(layout)) {
        format!("{UNSEEN} by a write; `read_keys` gives `Error::ImpossibleKeys`")
    } else {
        UNSEEN.into()
    };
    let shorted = match chip.bus {
        Bus::Uart { .. } => UNSEEN.into(),
        _ if acknowledges(&chip.bus) => "`Error::DioStuckLow` when bit-banged".into(),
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
        ["An LED is open or shorted", UNSEEN],
    ];
    let rows = rows.map(|row| row.map(String::from));
    vec![table(&["fault", "result"], rows.into_iter().chain(garbled))]
}

/// Whether a line that nothing pulls down looks like a reply.
fn can_reply_all_ones(layout: &KeyLayout) -> bool {
    match layout {
        KeyLayout::Bits(rows) => (rows.iter().flatten()).all(|bit| matches!(bit, KeyBit::Key(_))),
        KeyLayout::Codes { codes, idle, .. } => {
            *idle == 0xFF || codes.iter().any(|entry| entry.code == 0xFF)
        }
    }
}
