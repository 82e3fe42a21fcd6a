//! The true chip is always among those ranked first.

use std::fmt::Debug;

use fastrand::Rng;
use ledchip::bus::{Bus, ReadBus, ThreeWire, TwoWire, Uart};
use ledchip::dynamic::{self, AnyBus, Driver};
use ledchip_capture::{BusKind, Hints};
use ledchip_model::chip::{BitOrder, Chip};
use ledchip_sim::Sim;

use crate::session::{CHIPS, Session, chip};
use crate::trace::{Trace, lsb_first, msb_first, wires_of, with_ninth};

/// Starts the capture somewhere in the first frame, with two channels that are not of the bus.
pub fn spoiled(sim: &Sim, seed: u64) -> Session {
    let mut random = Rng::with_seed(seed);
    let trace = Trace::of(sim);
    // The slowest rate that the manual allows.
    let sample_ns = trace.shortest_pulse().map_or(1000, |ns| ns / 2);
    let trace = trace.sampled(sample_ns);
    let first = &sim.frames()[0];
    let [start, end] = [first.start, first.end].map(|it| it.as_nanos() as u64 + 10_000_000);
    let inside = |time| trace.samples.partition_point(|(at, _)| *at < time);
    let cut = random.usize(inside(start) + 1..inside(end));
    let trace = trace.starting_at(cut).with_channel("idle", 0);
    let period = (trace.end() - trace.samples[0].0) / 7;
    Session::of(
        trace
            .with_channel("other", period)
            .shuffled(&mut random)
            .vcd(),
    )
}

#[track_caller]
pub fn assert_found(session: &Session, chip: &Chip) {
    let name = chip.name.as_str();
    let first = session.first_rank();
    assert!(
        first.contains(&name),
        "{name} is not in {first:?}: {}",
        session.hex()
    );
    assert_eq!(session.channels(), wires_of(&chip.bus), "{name}");
    assert_eq!(session.found.best().chip.chain, chip.chain, "{name}");
}

/// Starts the chip, changes three bytes, and switches it off.
fn exercise<B: Bus<Error: Debug> + AnyBus>(sim: &Sim, bus: B, mode: &str) -> Driver<B> {
    let chip = dynamic::Chip::from_model(Chip::clone(&sim.chip()));
    let mut driver = Driver::with_mode(&chip, bus, mode).unwrap();
    driver.flush().unwrap();
    driver.set_bytes(0, &[0x06, 0x5B, 0x4F]).unwrap();
    driver.flush().unwrap();
    driver.set_on(false);
    driver.flush().unwrap();
    driver
}

/// Then it reads the keys.
fn exercise_and_read(sim: &Sim, bus: impl ReadBus<Error: Debug> + AnyBus, mode: &str) {
    let mut driver = exercise(sim, bus, mode);
    driver.set_on(true);
    driver.flush().unwrap();
    sim.advance(std::time::Duration::from_millis(50));
    driver.read_keys().unwrap();
}

/// The mode and the key that is held are random.
fn drive(chip: &Chip, random: &mut Rng) -> Sim {
    let sim = Sim::builder(chip.clone()).build();
    let mode = &random.choice(&chip.modes).unwrap().name();
    if let Some(keys) = &chip.keys {
        sim.set_key(random.choice(keys.slots()).unwrap().0, true);
    }
    let two_wire = || TwoWire::new(sim.clk(), sim.dio(), sim.delay());
    match (BusKind::of(&chip.bus), chip.framing.i2c_addresses.first()) {
        (BusKind::ThreeWire, _) => {
            let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
            exercise_and_read(&sim, bus, mode);
        }
        (BusKind::TwoWire, Some(address)) => {
            exercise_and_read(&sim, two_wire().with_address(*address), mode);
        }
        (BusKind::TwoWire, None) => exercise_and_read(&sim, two_wire(), mode),
        (BusKind::Uart, _) => drop(exercise(&sim, Uart::new(sim.uart(), sim.delay()), mode)),
    }
    sim
}

/// `LEDCHIP_SEED` gives other modes, keys, orders of channels and starts.
fn each_chip_is_found(half: usize) {
    assert!(CHIPS.len() >= 75);
    let first_seed = std::env::var("LEDCHIP_SEED").map_or(0, |seed| seed.parse().unwrap());
    for (chip, seed) in CHIPS.iter().zip(first_seed..).skip(half).step_by(2) {
        let sim = drive(chip, &mut Rng::with_seed(seed));
        assert_found(&spoiled(&sim, seed), chip);
    }
}

// Two tests, so that they run side by side.
#[test]
fn every_chip_from_its_own_driver_1() {
    each_chip_is_found(0);
}

#[test]
fn every_chip_from_its_own_driver_2() {
    each_chip_is_found(1);
}

#[test]
fn every_chip_from_the_sequences_of_its_datasheet() {
    let mut count = 0;
    for chip in CHIPS.iter().filter(|chip| !chip.sequences.is_empty()) {
        let sequences = chip.sequences.iter();
        let lines = sequences.map(|it| ledchip_model::reference::notation::frames(&it.frames));
        let session = Session::of(Vec::from_iter(lines).join("\n"));
        assert!(
            session.first_rank().contains(&chip.name.as_str()),
            "{}",
            chip.name
        );
        count += 1;
    }
    assert!(count > 20);
}

#[test]
fn what_a_chip_cannot_take_rules_it_out() {
    let first_rank = |hex: &str| Session::of(hex).first_rank().join(" ");
    let sixteen_bytes = first_rank("40 | C0 00×16 | 8F | 42 → 44 00 00 00");
    assert!(sixteen_bytes.contains("TM1638") && !sixteen_bytes.contains("TM1628"));
    let with_mode = first_rank("03 | 40 | C0 00×14 | 8F | 42 → 01 00 00 00 10");
    assert!(with_mode.starts_with("TM1628 ") && with_mode.contains("PT6964"));
    assert!(!with_mode.contains("TM1638") && !with_mode.contains("TM1620"));
}

#[test]
fn a_frame_long_after_the_start_still_counts() {
    let mut trace = Trace::new(&["STB", "CLK", "DIO"]);
    for _ in 0..80 {
        trace.strobed(1000, lsb_first(&[0xC0, 1, 2, 3, 4, 5, 6, 7]));
    }
    let chips = || vec![chip("TM1628"), chip("TM1638")];
    let early = Session::with(trace.vcd(), chips(), &Hints::default()).unwrap();
    assert_eq!(early.first_rank().len(), 2);
    trace.strobed(1000, lsb_first(&[0xCF, 1]));
    let late = Session::with(trace.vcd(), chips(), &Hints::default()).unwrap();
    assert_eq!(late.first_rank(), ["TM1638"]);
    assert_eq!(late.found.best().good_frames, 81);
}

#[test]
fn nothing_fits_other_devices() {
    // A flash memory on SPI, a real-time clock on I²C, and noise.
    let mut flash = Trace::new(&["STB", "CLK", "DIO"]);
    for frame in [
        &[0x9F, 0, 0, 0][..],
        &[0x06],
        &[0x20, 0, 0x10, 0],
        &[0x0B, 0, 0x10, 0, 0, 0xAA, 0x55],
    ] {
        flash.strobed(500, msb_first(frame));
    }
    let mut clock = Trace::new(&["CLK", "DIO"]);
    for frame in [&[0xD0, 0x00][..], &[0xD1, 0x30, 0x59, 0x23]].repeat(3) {
        clock.started(1000, with_ninth(msb_first(frame), false));
    }
    let (mut noise, mut random) = (Trace::new(&["A", "B", "C"]), Rng::with_seed(1));
    for _ in 0..2000 {
        noise.set(
            random.u64(1..20_000),
            random.choice(["A", "B", "C"]).unwrap(),
            random.bool(),
        );
    }
    assert_eq!(Session::of(flash.vcd()).first_rank(), [""; 0]);
    assert_eq!(Session::of(clock.vcd()).first_rank(), [""; 0]);
    let noise = Session::with(noise.vcd(), CHIPS.clone(), &Hints::default());
    assert!(noise.map_or(true, |session| session.first_rank().is_empty()));
}

#[test]
fn hints_take_the_place_of_guesses() {
    let mut trace = Trace::new(&["STB", "CLK", "DIO"]);
    // Register 3 from the top bit down, and address 0 from the lowest bit up.
    (0..3).for_each(|_| trace.strobed(1000, msb_first(&[0x03, 0x7E])));
    let first_rank = |hints| {
        let session = Session::with(trace.vcd(), vec![chip("MAX7219"), chip("TM1638")], &hints);
        session.map(|session| session.first_rank().join(" ")).ok()
    };
    let (none, lsb) = (Hints::default(), Some(BitOrder::LsbFirst));
    assert_eq!(first_rank(none).unwrap().split(' ').count(), 2);
    assert_eq!(
        first_rank(Hints {
            bit_order: lsb,
            ..none
        })
        .unwrap(),
        "TM1638"
    );
    assert_eq!(
        first_rank(Hints {
            chain: Some(2),
            ..none
        })
        .unwrap(),
        ""
    );
    assert_eq!(
        first_rank(Hints {
            clk: Some(2),
            dio: Some(1),
            ..none
        })
        .unwrap(),
        ""
    );
    assert_eq!(
        first_rank(Hints {
            bus: Some(BusKind::Uart),
            ..none
        }),
        None
    );
}
