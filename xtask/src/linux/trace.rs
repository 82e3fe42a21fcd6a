//! Reads the guest's log: what each case printed, and what the lines did meanwhile.

use anyhow::{Context, Result};
use ledchip_sim::decode::Levels;

/// The script prints these before a case, and with its exit code after it.
pub const BEGIN: &str = "@begin";
pub const END: &str = "@end ";
/// It prints this between two runs of the command.
pub const PAUSE: &str = "@pause";

/// The trace has no times, so each change of the lines and each pause is given one.
const CHANGE_NS: u64 = 10_000;
const PAUSE_NS: u64 = 100_000_000;

/// The I²C lines have pull-ups. The others are low until they are driven, as in QEMU.
const PULL_UPS: u8 = 1 << 4 | 1 << 5;

/// What happened during a case.
#[derive(Default)]
pub struct Run {
    pub exit_code: i32,
    pub printed: String,
    /// The time, and the levels of the eight lines, at the start and after each change.
    pub levels: Vec<(u64, u8)>,
}

impl Run {
    /// The lines as a chip sees them. SPI and plain GPIO have the same ones.
    pub fn wires(&self, is_i2c: bool) -> impl Iterator<Item = (u64, Levels)> {
        let (clk, dio) = if is_i2c { (4, 5) } else { (1, 2) };
        self.levels.iter().map(move |(time, levels)| {
            let [stb, clk, dio] = [0, clk, dio].map(|line| levels >> line & 1 == 1);
            (*time, Levels { stb, clk, dio })
        })
    }
}

pub fn runs(log: &str) -> Result<Vec<Run>> {
    let (mut runs, mut run, mut levels) = (Vec::new(), Run::default(), PULL_UPS);
    let mut now = 0;
    for line in log.lines().map(str::trim_end) {
        if line.contains("pl061_update") {
            let new = levels_in(line).with_context(|| format!("cannot read the trace `{line}`"))?;
            if new != levels {
                (now, levels) = (now + CHANGE_NS, new);
                run.levels.push((now, levels));
            }
        } else if line == PAUSE {
            now += PAUSE_NS;
        } else if line == BEGIN {
            (run.levels, run.printed) = (vec![(now, levels)], String::new());
            now += PAUSE_NS;
        } else if let Some(code) = line.strip_prefix(END) {
            run.exit_code = code.parse()?;
            runs.push(std::mem::take(&mut run));
        } else {
            run.printed.extend([line, "\n"]);
        }
    }
    Ok(runs)
}

fn levels_in(line: &str) -> Option<u8> {
    let register = |name| {
        let (_, rest) = line.split_once(name)?;
        u8::from_str_radix(rest.split(' ').next()?, 16).ok()
    };
    let (outputs, data) = (register("GPIODIR 0x")?, register("GPIODATA 0x")?);
    Some(outputs & data | !outputs & PULL_UPS)
}
