//! Runs the README's program, a clock on embassy-rp, up to its first picture.

use anyhow::{Context, Result, ensure};
use ledchip::panels::tm1637_clock;
use ledchip::sim::{PanelSim, Sim};

use super::board::{Board, CIRCUITS, Mcu, check_rules};
use super::build;

/// A TM1637 starts up with its data command, its RAM and its display command.
const START_UP_FRAMES: usize = 3;

pub fn check() -> Result<()> {
    let firmware = build::example("pico-embassy", "pico-embassy")?;
    for (circuit, picofarads, threshold) in CIRCUITS {
        let what = format!("examples/firmware/pico-embassy in rp2040-emu, on {circuit}");
        let lines = Sim::builder().capacitance_pf(picofarads);
        let chip = lines.mcu_threshold(threshold).build();
        let frames = Board::new(Mcu::Pico, &firmware, &chip)?.next_frames(START_UP_FRAMES);
        check_rules(&chip).and(frames).context(what.clone())?;
        let text = PanelSim::<tm1637_clock::Board>::on(chip).text();
        ensure!(text == "12:34", "{what}, shows `{text}`");
        println!("ran {what}: it shows {text}");
    }
    Ok(())
}
