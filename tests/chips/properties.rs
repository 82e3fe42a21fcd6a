//! After any series of edits, a flush leaves the simulated chip as the picture says.

use std::collections::BTreeMap;

use fastrand::Rng;
use ledchip::sim::Sim;
use ledchip_model::chip::{Chip as Model, KeyLayout, Role};

use crate::subject::{AnyDriver, Io, Subject};

const SEEDS: u64 = 4;
const STEPS: usize = 100;

/// What the user has asked for, kept without the driver's help.
struct Wanted<'a> {
    ram: Vec<u8>,
    mode: usize,
    /// `None` on an LCD.
    level: Option<u8>,
    is_on: bool,
    options: BTreeMap<&'a str, String>,
}

pub fn chip_follows_any_series_of_edits(subject: &Subject) {
    for seed in 0..SEEDS {
        // The harness shows this only if the test fails.
        println!("seed {seed}");
        run(subject, seed);
    }
}

fn run(subject: &Subject, seed: u64) {
    let model = &subject.model;
    let name = model.name.bytes().map(u64::from);
    let rng = &mut Rng::with_seed(name.fold(seed, |seed, byte| seed.rotate_left(8) ^ byte));
    let sim = Sim::from_model(model).seed(seed).build();
    let mut wanted = Wanted {
        ram: vec![0; model.ram.bytes.into()],
        mode: rng.usize(..model.modes.len()),
        level: (model.brightness.levels.len() as u8).checked_sub(1),
        is_on: true,
        options: BTreeMap::new(),
    };
    let mut driver = subject.driver(&sim, wanted.mode);
    // A chip that has an oscillator to start scans no keys before the first flush.
    let mut is_in_standby = model.command_with(&Role::Running).is_some();

    for step in 0..STEPS {
        let io = Io::BOTH[rng.usize(..2)];
        match rng.u8(..20) {
            0 => {
                wanted.mode = rng.usize(..model.modes.len());
                driver = driver.into_mode(wanted.mode);
            }
            1 | 2 if model.keys.is_some() => {
                read_keys(subject, &sim, &mut *driver, rng, io, is_in_standby)
            }
            3 => {
                driver.refresh(io).unwrap();
                is_in_standby = false;
                compare(model, &sim, &wanted, step);
            }
            4..=8 => {
                driver.flush(io).unwrap();
                is_in_standby = false;
                compare(model, &sim, &wanted, step);
                let flushed_at = sim.now();
                driver.set_ram(&wanted.ram);
                wanted.level.inspect(|level| driver.set_level(*level));
                driver.set_on(wanted.is_on);
                driver.flush(io).unwrap();
                assert_eq!(sim.now(), flushed_at, "step {step}: no change, but I/O");
            }
            _ => {
                let edited_at = sim.now();
                edit(model, &mut *driver, &mut wanted, rng);
                assert_eq!(sim.now(), edited_at, "step {step}: an edit did I/O");
            }
        }
        assert_eq!(driver.ram(), wanted.ram, "step {step}");
        assert_eq!(sim.violations(), [], "step {step}");
    }
}

fn edit<'a>(model: &'a Model, driver: &mut dyn AnyDriver, wanted: &mut Wanted<'a>, rng: &mut Rng) {
    match rng.u8(..12) {
        0 => {
            wanted.ram.fill(0);
            driver.clear();
        }
        1 => {
            rng.fill(&mut wanted.ram);
            driver.set_ram(&wanted.ram);
        }
        2 if wanted.level.is_some() => {
            let level = rng.u8(..model.brightness.levels.len() as u8);
            wanted.level = Some(level);
            driver.set_level(level);
        }
        3 | 4 => {
            wanted.is_on = rng.u8(..3) > 0;
            driver.set_on(wanted.is_on);
        }
        5 => {
            for field in model.registers().into_iter().flat_map(|it| &it.fields) {
                let choice = match &field.role {
                    Role::Setting(setting) => rng.choice(&setting.values).unwrap().0.clone(),
                    Role::Output(_) => field.extract(rng.u8(..)).to_string(),
                    _ => continue,
                };
                driver.set_option(&field.name, &choice);
                wanted.options.insert(&field.name, choice);
            }
        }
        6..=8 => {
            let (address, byte) = (rng.u8(..model.ram.bytes), rng.u8(..));
            wanted.ram[usize::from(address)] = byte;
            driver.set_byte(address, byte);
        }
        _ => {
            let mode = &model.modes[wanted.mode];
            let (grid, lit) = (*rng.choice(&mode.grids).unwrap(), rng.bool());
            let (segment, bit) = rng.choice(mode.segments(&model.ram)).unwrap();
            let (address, bit) = mode.locate(grid, bit);
            let byte = &mut wanted.ram[usize::from(address)];
            *byte = *byte & !(1 << bit) | u8::from(lit) << bit;
            driver.set_led(grid, segment, lit);
        }
    }
}

fn read_keys(
    subject: &Subject,
    sim: &Sim<()>,
    driver: &mut dyn AnyDriver,
    rng: &mut Rng,
    io: Io,
    is_in_standby: bool,
) {
    let keys = subject.model.keys.as_ref().unwrap();
    let mut held: Vec<_> = keys.slots().into_iter().map(|(name, _)| name).collect();
    match keys.layout {
        // With all keys held, the reply may be all ones, as if there were no chip.
        KeyLayout::Bits(_) => {
            held.remove(rng.usize(..held.len()));
            held.retain(|_| rng.u8(..4) == 0);
        }
        KeyLayout::Codes { .. } => {
            held = rng
                .choice(held)
                .into_iter()
                .filter(|_| rng.bool())
                .collect()
        }
    }
    let (read, _) = subject.read_while_holding(sim, driver, &held, io);

    let may_not_scan =
        !sim.is_on() && (keys.only_while_on || keys.mode_change_stops_scan) || is_in_standby;
    if !(may_not_scan && read.is_empty()) {
        assert_eq!(read, held);
    }
}

fn compare(model: &Model, sim: &Sim<()>, wanted: &Wanted, step: usize) {
    let mode = &model.modes[wanted.mode];
    let in_use = ..usize::from(mode.ram_bytes);
    assert_eq!(
        (&sim.ram()[in_use], sim.mode(), sim.is_on()),
        (&wanted.ram[in_use], Some(mode.name()), wanted.is_on),
        "step {step}"
    );
    // A chip that has a code for off holds no level meanwhile.
    if wanted.is_on || model.brightness.off_code.is_none() {
        assert_eq!(sim.brightness(), wanted.level, "step {step}");
    }
    for (setting, choice) in &wanted.options {
        let mut fields = model.commands.iter().flat_map(|command| &command.fields);
        let found = match fields.find(|field| field.name == *setting).unwrap().role {
            Role::Output(_) => sim.output(setting).map(|pins| pins.to_string()),
            _ => sim.setting(setting),
        };
        assert_eq!(found.as_ref(), Some(choice), "{setting}, step {step}");
    }
}
