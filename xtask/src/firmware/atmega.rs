//! Runs the ATmega328P example in simavr, and presses a key.

use anyhow::{Context, Result, ensure};
use ledchip::chips::tm1637::{Chip, Key};
use ledchip::sim::Sim;

use super::build;
use super::simavr::{Board, as_text};

/// The capacitance of the lines, and the MCU's threshold. Its datasheet allows 0.3 to 0.6 VDD.
const CIRCUITS: [(&str, u32, f64); 3] = [
    ("bare lines", 10, 0.5),
    ("10 nF, reading high from 0.3 VDD", 10_000, 0.3),
    ("10 nF, reading high from 0.6 VDD", 10_000, 0.6),
];

pub fn check() -> Result<()> {
    let firmware = build::avr("atmega328p", "atmega328p")?;
    for (circuit, picofarads, threshold) in CIRCUITS {
        let lines = Sim::<Chip>::builder().capacitance_pf(picofarads);
        let sim = lines.mcu_threshold(threshold).build();
        let frames = press_a_key(Board::new(&firmware, &sim)?, &sim)
            .with_context(|| format!("in simavr, on {circuit}"))?;
        println!("ran examples/firmware/atmega328p in simavr, on {circuit}: {frames}");
    }
    Ok(())
}

/// The bytes and the key code are the datasheet's. A missed ACK would show as a new start-up.
fn press_a_key(mut board: Board, sim: &Sim<Chip>) -> Result<String> {
    let mut expect = |expected: &'static str| {
        let frames = as_text(&board.next_frames(expected.split('|').count())?);
        ensure!(
            frames == expected,
            "the chip saw `{frames}`, not `{expected}`"
        );
        Ok(frames)
    };
    let start_up = expect("40 | C0 06 5B 4F 66 00 00 | 8F | 42 → FF")?;
    ensure!(sim.is_on(), "the display is off");
    sim.press(Key::Ks3K1);
    let pressed = expect("42 → F5 | 40 | C0 00 00 00 4F")?;
    sim.release(Key::Ks3K1);
    let released = expect("42 → FF | 40 | C0 06 5B 4F 66")?;
    Ok([start_up, pressed, released].join(" | "))
}
