//! The true chip is always among those ranked first, whoever wrote its driver.

use std::time::Duration;

use fastrand::Rng;
use ledchip::bus::{Bus, ThreeWire, TwoWire, Uart};
use ledchip::dynamic::{self, AnyBus, Driver};
use ledchip_capture::{BusKind, Hints};
use ledchip_model::chip::{BitOrder, Chip};
use ledchip_sim::{Sim, block_on};

use crate::session::{CHIPS, Session, board, chip};
use crate::trace::{Trace, lsb_first, msb_first, wires_of, with_ninth};

/// Starts the capture somewhere in the first frame, with two channels that are not of the bus.
fn spoiled(sim: &Sim, seed: u64) -> Session {
    let mut random = Rng::with_seed(seed);
    let trace = Trace::of(sim).sampled(50);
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
fn assert_found(session: &Session, chip: &Chip) {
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

fn exercise(sim: &Sim, bus: impl Bus<Error: std::fmt::Debug> + AnyBus) {
    let chip = sim.chip();
    let mode = chip.usual_mode().name();
    let chip = dynamic::Chip::from_model(Chip::clone(&chip));
    let mut driver = Driver::with_mode(&chip, bus, &mode).unwrap();
    driver.flush().unwrap();
    driver.set_bytes(0, &[0x06, 0x5B, 0x4F]).unwrap();
    driver.flush().unwrap();
    driver.set_on(false);
    driver.flush().unwrap();
}

fn drive(chip: &Chip) -> Sim {
    let sim = Sim::builder(chip.clone()).build();
    let two_wire = || TwoWire::new(sim.clk(), sim.dio(), sim.delay());
    match (BusKind::of(&chip.bus), chip.framing.i2c_addresses.first()) {
        (BusKind::ThreeWire, _) => {
            exercise(
                &sim,
                ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay()),
            );
        }
        (BusKind::TwoWire, Some(address)) => exercise(&sim, two_wire().with_address(*address)),
        (BusKind::TwoWire, None) => exercise(&sim, two_wire()),
        (BusKind::Uart, _) => exercise(&sim, Uart::new(sim.uart(), sim.delay())),
    }
    sim
}

fn each_chip_is_found(half: usize) {
    for (seed, chip) in CHIPS.iter().enumerate().skip(half).step_by(2) {
        assert_found(&spoiled(&drive(chip), seed as u64), chip);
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
fn tm1637_embedded_hal() {
    let chip = chip("TM1637");
    for (picofarads, delay_us) in [(10, 2), (10_000, 125)] {
        let sim = Sim::builder(chip.clone())
            .capacitance_pf(picofarads)
            .build();
        let mut driver = tm1637_embedded_hal::TM1637Builder::new(sim.clk(), sim.dio(), sim.delay())
            .delay_us(delay_us)
            .build_blocking::<4>();
        driver.init().unwrap();
        driver.display_slice(0, &[0x06, 0xDB, 0x4F, 0x66]).unwrap();
        let session = spoiled(&sim, picofarads.into());
        assert_found(&session, &chip);
        assert_eq!(session.first_rank()[0], "TM1637");
        assert_eq!(session.texts_on(&board("Tm1637Clock")), ["    ", "12:34"]);
    }
}

#[test]
fn max7219_in_chains_of_any_length() {
    for chain in [1, 2, 5] {
        let chip = Chip {
            chain,
            ..chip("MAX7219")
        };
        // The crate never waits, so only the time that calls take keeps CS high for a sample.
        let sim = Sim::builder(chip.clone())
            .call_cost(Duration::from_nanos(200))
            .build();
        let mut driver =
            max7219::MAX7219::from_spi(chain.into(), sim.spi_device(1_000_000)).unwrap();
        driver.power_on().unwrap();
        driver
            .write_raw(usize::from(chain) - 1, &[0x7E, 0x30, 0, 0, 0, 0, 0, 0])
            .unwrap();
        let session = spoiled(&sim, chain.into());
        assert_found(&session, &chip);
        assert!(session.first_rank().contains(&"MAX7221"));
        // The crate counts from the far end, so its last chip is the one at the MCU.
        assert_eq!(
            session.summary.pictures.last().unwrap().ram[..2],
            [0x7E, 0x30]
        );
    }
}

#[test]
fn ht16k33_async() {
    let chip = chip("HT16K33");
    let sim = Sim::builder(chip.clone()).i2c_address(0x75).build();
    sim.advance(Duration::from_millis(2));
    let mut driver = ht16k33_async::HT16K33::new(sim.i2c(400_000), 0x75);
    let key = chip.keys.as_ref().unwrap().slots()[3].0;
    block_on(driver.setup()).unwrap();
    block_on(driver.write_whole_display(&[0x3F; 16])).unwrap();
    sim.set_key(key, true);
    block_on(driver.read_keys(&mut [0; 6])).unwrap();
    let session = spoiled(&sim, 1);
    assert_found(&session, &chip);
    assert_eq!(session.summary.keys, [(key.to_owned(), 1)]);
    // The smaller packages cannot have that address.
    assert!(!session.first_rank().contains(&"HT16K33_SOP20"));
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
