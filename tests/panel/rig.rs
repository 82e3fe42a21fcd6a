//! Panels on simulated chips, and a reader of plain digits that shares nothing with the font.

/// A simulator, and a panel on its two wires.
macro_rules! two_wire {
    ($($module:ident)::+) => {{
        let sim = ledchip::sim::Sim::new();
        let bus = ledchip::bus::TwoWire::new(sim.clk(), sim.dio(), sim.delay());
        $crate::rig::pair::<$($module)::+::Board, _>(sim, ledchip::panel::Panel::new(bus))
    }};
}

/// A simulator, and a panel on its three wires.
macro_rules! three_wire {
    ($($module:ident)::+) => {{
        let sim = ledchip::sim::Sim::new();
        let bus = ledchip::bus::ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
        $crate::rig::pair::<$($module)::+::Board, _>(sim, ledchip::panel::Panel::new(bus))
    }};
}

/// Flushes, and gives the simulated chip's RAM.
macro_rules! flushed {
    ($sim:ident, $panel:ident) => {{
        $panel.flush().unwrap();
        assert!($sim.violations().is_empty(), "{:?}", $sim.violations());
        $sim.ram().to_vec()
    }};
}

/// Flushes a board with four plain digits from address 0, and reads them.
macro_rules! shown {
    ($sim:ident, $panel:ident) => {
        $crate::rig::read(&$crate::rig::flushed!($sim, $panel)[..4])
    };
}

/// A simulated board, and a panel on its two wires.
macro_rules! seen_on_two_wires {
    ($($module:ident)::+) => {{
        let (sim, panel) = $crate::rig::two_wire!($($module)::+);
        (ledchip::sim::PanelSim::<$($module)::+::Board>::on(sim), panel)
    }};
}

/// Flushes, and reads the simulated board as a person would.
macro_rules! reads {
    ($sim:ident, $panel:ident) => {{
        $crate::rig::flushed!($sim, $panel);
        $sim.text()
    }};
}

pub(crate) use {flushed, reads, seen_on_two_wires, shown, three_wire, two_wire};

use ledchip::bus::Carries;
use ledchip::panel::{Board, Panel};
use ledchip::sim::Sim;

/// Ties the simulator's chip to the board's.
pub fn pair<P: Board, B>(sim: Sim<P::Chip>, panel: Panel<P, B>) -> (Sim<P::Chip>, Panel<P, B>) {
    (sim, panel)
}

/// The usual bytes of 0 to 9, A to F, a blank and a minus.
const BYTES: [u8; 18] = [
    0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F, 0x77, 0x7C, 0x39, 0x5E, 0x79, 0x71,
    0x00, 0x40,
];

/// Plain digits as text, with `_` for a blank, `?` for anything unknown, and `.` for bit 7.
pub fn read(bytes: &[u8]) -> String {
    let mut text = String::new();
    for byte in bytes {
        let known = BYTES.iter().position(|known| *known == byte & 0x7F);
        text.push(known.map_or('?', |at| b"0123456789ABCDEF_-"[at].into()));
        text.extend((byte & 0x80 != 0).then_some('.'));
    }
    text
}

/// How `width` digits should show a formatted number: at the right, or as dashes.
pub fn expected(number: &str, width: usize) -> String {
    let length = number.chars().filter(|c| *c != '.').count();
    match width.checked_sub(length) {
        Some(blanks) => "_".repeat(blanks) + number,
        None => "-".repeat(width),
    }
}

/// No bus at all.
pub struct Unplugged;

impl<Protocol> Carries<Protocol> for Unplugged {}

/// A panel that is never flushed, for tests of thousands of pictures.
pub fn unplugged<P: Board>() -> Panel<P, Unplugged> {
    Panel::new(Unplugged)
}

/// Reads the picture of a board whose plain digit d is at address d.
pub fn picture<P: Board>(panel: &Panel<P, Unplugged>) -> String {
    read(&panel.driver().ram().as_ref()[..Panel::<P, Unplugged>::DIGITS])
}
