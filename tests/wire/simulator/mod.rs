//! The simulator alone, driven by buses that are written here, and are wrong on purpose.
//! The limits in these tests are those of the datasheets.

mod addressed;
mod behaviour;
mod chains;
mod headers;
mod lines;
mod masters;
mod mcu;
mod misuse;
mod ports;
mod protocol;
mod timing;
mod uart;

use ledchip::sim::{Builder, Rule, Sim};
use ledchip_model::chip::Chip;

pub fn model(name: &str) -> Chip {
    ledchip::dynamic::library().chip(name).unwrap()
}

fn builder(name: &str) -> Builder<()> {
    Sim::from_model(&model(name))
}

/// A chip that is past its power-on wait, on lines whose every edge takes 1 ns.
fn ideal(name: &str) -> Sim<()> {
    let sim = builder(name).capacitance_pf(0).build();
    sim.brown_out();
    sim
}

/// The rules that were broken since the last look, each once.
fn broken(sim: &Sim<()>) -> Vec<Rule> {
    let mut rules: Vec<_> = sim.take_violations().iter().map(|v| v.rule).collect();
    rules.sort();
    rules.dedup();
    rules
}
