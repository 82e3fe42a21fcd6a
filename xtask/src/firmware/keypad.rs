//! Runs the two examples that have a TM1637 with keys in their emulators, and presses a key.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use ledchip::chips::tm1637::{Chip, Key};
use ledchip::sim::Sim;

use super::board::{Board, CIRCUITS, Mcu, as_text, check_rules};
use super::build;

pub fn check_atmega() -> Result<()> {
    let firmware = build::example("atmega328p", "atmega328p")?;
    check("atmega328p in simavr", Mcu::Atmega328p, &firmware)
}

pub fn check_pico() -> Result<()> {
    let firmware = build::example("pico", "pico")?;
    check("pico in rp2040-emu", Mcu::Pico, &firmware)
}

fn check(what: &str, mcu: Mcu, firmware: &Path) -> Result<()> {
    for (circuit, picofarads, threshold) in CIRCUITS {
        let lines = Sim::<Chip>::builder().capacitance_pf(picofarads);
        let sim = lines.mcu_threshold(threshold).build();
        let frames = press_a_key(Board::new(mcu, firmware, &sim)?, &sim)
            .with_context(|| format!("{what}, on {circuit}"))?;
        println!("ran examples/firmware/{what}, on {circuit}: {frames}");
    }
    Ok(())
}

/// The bytes and the key code are the datasheet's. A missed ACK would show as a new start-up.
/// Each key read but the first follows a data command, as the chip's description asks.
fn press_a_key(mut board: Board, sim: &Sim<Chip>) -> Result<String> {
    let mut expect = |expected: &'static str| {
        let frames = board.next_frames(expected.split('|').count());
        check_rules(sim)?;
        let frames = as_text(&frames?);
        ensure!(
            frames == expected,
            "the chip saw `{frames}`, not `{expected}`"
        );
        Ok(frames)
    };
    let start_up = expect("40 | C0 06 5B 4F 66 00 00 | 8F | 42 → FF")?;
    ensure!(sim.is_on(), "the display is off");
    sim.press(Key::Ks3K1);
    let pressed = expect("40 | 42 → F5 | 40 | C0 00 00 00 4F")?;
    sim.release(Key::Ks3K1);
    let released = expect("40 | 42 → FF | 40 | C0 06 5B 4F 66")?;
    Ok([start_up, pressed, released].join(" | "))
}
