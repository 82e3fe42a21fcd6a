//! On random boards, with interrupts, ticking delays and changes, `Ok` means the right picture.
//!
//! `LEDCHIP_SWEEP=100000` runs that many boards for each test.

use std::pin::pin;
use std::time::Duration;

use fastrand::Rng;
use ledchip::bus::{AsyncBus, Bus, Carries, ReadBus};
use ledchip::sim::{Drive, Sim, block_on};
use ledchip::{Error, HasKeys};
use ledchip_sim::Ticks;

use super::rig::*;

const BOARDS: u64 = 250;

#[derive(Clone, Copy, Debug)]
struct Conditions {
    picofarads: u32,
    call: Duration,
    /// How long each lasts, its period and its phase.
    interrupts: [Duration; 3],
}

/// As many of its values lie between 1 and 10 as between 10 and 100.
fn spread(rng: &mut Rng, least: f64, most: f64) -> f64 {
    least * (most / least).powf(rng.f64())
}

fn nanos(ns: f64) -> Duration {
    Duration::from_nanos(ns as u64)
}

impl Conditions {
    fn random(rng: &mut Rng, least_call_ns: f64) -> Self {
        let period = spread(rng, 10e3, 1e6);
        let load = if rng.bool() { rng.f64() / 2.0 } else { 0.0 };
        Self {
            picofarads: spread(rng, 5.0, 10_000.0) as u32,
            call: nanos(spread(rng, least_call_ns, 2_000.0)),
            interrupts: [period * load, period, period * rng.f64()].map(nanos),
        }
    }

    /// These conditions with one thing changed, by a little or by much, or with nothing.
    fn changed(self, rng: &mut Rng, least_call_ns: f64) -> Self {
        let (other, mut new) = (Self::random(rng, least_call_ns), self);
        match rng.u8(..6) {
            0 => new.picofarads = other.picofarads,
            1 => {
                let grown = f64::from(self.picofarads) * spread(rng, 1.0, 5.0);
                new.picofarads = grown.min(10_000.0) as u32;
            }
            2 => new.call = (self.call / rng.u32(2..=4)).max(nanos(least_call_ns)),
            3 => new.interrupts = other.interrupts,
            _ => {}
        }
        new
    }

    fn apply<C>(self, sim: &Sim<C>) {
        let [length, period, phase] = self.interrupts;
        sim.set_capacitance_pf(self.picofarads);
        sim.untyped().set_call_cost(self.call);
        sim.set_interrupts(length, period, phase);
    }
}

/// A delay, and the least time for a pin call with which it keeps a chip's limits.
fn random_delay(rng: &mut Rng) -> (Ticks, f64) {
    let microsecond = Duration::from_micros(1);
    match rng.u8(..6) {
        0 => (Ticks::Counter(microsecond), 100.0),
        1 => (Ticks::Counter(TICK), 100.0),
        2 => (Ticks::RoundUp(microsecond), 1.0),
        3 => (Ticks::RoundDown(microsecond), 250.0),
        _ => (Ticks::Exact, 1.0),
    }
}

/// Random boards, each with its generator and the least time for its pin calls.
fn boards<C: Subject, B: Carries<C::Protocol>>(
    clk: Drive,
    bus: Connect<C, B>,
) -> impl Iterator<Item = (Rig<C, B>, Rng, f64)> {
    let count = std::env::var("LEDCHIP_SWEEP").map_or(BOARDS, |count| count.parse().unwrap());
    (0..count).map(move |seed| {
        let mut rng = Rng::with_seed(seed);
        let (ticks, least_call_ns) = random_delay(&mut rng);
        let ohms = spread(&mut rng, 2_200.0, 50_000.0) as u32;
        let threshold = [0.28, 0.3, 0.5, 0.7][rng.usize(..4)];
        let board = Sim::builder().pull_up_ohms(ohms).mcu_threshold(threshold);
        let rig = Rig::on(board.clk_drive(clk), bus);
        rig.sim.untyped().set_blocking_ticks(ticks);
        let case = format!("seed {seed}: {ohms} Ω, {threshold} VDD, {ticks:?}");
        (rig.named(case), rng, least_call_ns)
    })
}

/// Runs `step` four times on each board. It may fail only after a change or under interrupts, and
/// never twice in a row.
fn sweep<C: Subject, B: Bus + Carries<C::Protocol>>(
    clk: Drive,
    bus: Connect<C, B>,
    step: impl Fn(&mut Rig<C, B>) -> Result<(), Error<B::Error>>,
) {
    for (mut rig, mut rng, least_call_ns) in boards(clk, bus) {
        let rng = &mut rng;
        let mut conditions = Conditions::random(rng, least_call_ns);
        let mut is_calm = true;
        for turn in 0..4 {
            conditions.apply(&rig.sim);
            is_calm &= conditions.interrupts[0].is_zero();
            rig.case += &format!("\n{conditions:?}");
            rig.sim.advance(nanos(1e6 * rng.f64()));
            rig.sim.clear_logs();
            rig.paint(turn);
            if let Err(error) = step(&mut rig) {
                assert!(!is_calm, "{error:?} with no cause: {}", rig.case);
                step(&mut rig).expect(&rig.case);
            }
            rig.assert_picture();

            let next = conditions.changed(rng, least_call_ns);
            is_calm &= next.picofarads == conditions.picofarads && next.call == conditions.call;
            conditions = next;
        }
    }
}

/// Changes each board in the middle of an async flush, between two bytes or two bits.
fn sweep_inside_frames<C, B>(bus: Connect<C, B>)
where
    C: Subject,
    B: Bus + AsyncBus + Carries<C::Protocol>,
{
    for (mut rig, mut rng, least_call_ns) in boards(Drive::OpenDrain, bus) {
        let before = Conditions::random(&mut rng, least_call_ns);
        let after = before.changed(&mut rng, least_call_ns);
        let polls = spread(&mut rng, 1.0, 150.0) as usize;
        rig.case += &format!("\n{before:?}\nafter {polls} polls, {after:?}");
        before.apply(&rig.sim);
        let result = {
            let mut flush = pin!(rig.driver.flush_async());
            let early = poll_and_drop(flush.as_mut(), polls);
            after.apply(&rig.sim);
            early.unwrap_or_else(|| block_on(flush))
        };
        if result.is_err() {
            rig.driver.flush().expect(&rig.case);
        }
        rig.assert_picture();
    }
}

for_each!(sweep_inside_frames {
    gn1616: Gn1616 on three_wire,
    tm1637: Tm1637 on two_wire,
    tm1640: Tm1640 on two_wire,
});

fn flush<C: Subject, B: Bus>(rig: &mut Rig<C, B>) -> Result<(), Error<B::Error>> {
    rig.driver.flush()
}

fn flush_and_read<C: Subject + HasKeys, B: ReadBus>(
    rig: &mut Rig<C, B>,
) -> Result<(), Error<B::Error>> {
    rig.driver.flush()?;
    rig.sim.press(C::KEYS[5]);
    let keys = rig.driver.read_keys()?;
    assert_eq!(keys, [C::KEYS[5]].into(), "{}", rig.case);
    Ok(())
}

#[test]
fn three_wires() {
    sweep::<Tm1638, _>(Drive::PushPull, three_wire, flush_and_read);
}

#[test]
fn three_wires_with_an_open_drain_clock() {
    sweep::<Gn1616, _>(Drive::OpenDrain, three_wire, flush);
}

#[test]
fn three_wires_with_the_push_pull_setting() {
    let bus: Connect<Gn1616, _> = |sim| three_wire(sim).with_push_pull_clock();
    sweep(Drive::PushPull, bus, flush);
}

#[test]
fn two_wires() {
    sweep::<Tm1637, _>(Drive::OpenDrain, two_wire, flush_and_read);
}

#[test]
fn two_wires_with_no_ack() {
    sweep::<Tm1640, _>(Drive::OpenDrain, two_wire, flush);
}

#[test]
fn two_wires_with_the_push_pull_setting() {
    let bus: Connect<Gs1651, _> = |sim| two_wire(sim).with_push_pull_clock();
    sweep(Drive::PushPull, bus, flush_and_read);
}
