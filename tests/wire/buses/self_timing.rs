//! With no setting, the bit-banged buses work on any line and any MCU, and waste no time.

use std::time::Duration;

use ledchip::bus::{Bus, Carries, ReadBus};
use ledchip::sim::{Builder, Drive, Rule, Sim, Wire};
use ledchip::{Error, HasKeys};

use super::rig::*;

/// Finest near the bare line, where one poll more or less matters most.
const PICOFARADS: [u32; 22] = [
    0, 5, 10, 11, 14, 17, 18, 22, 27, 33, 34, 35, 41, 47, 68, 69, 100, 150, 330, 1_000, 2_200,
    10_000,
];
/// The threshold of the MCU, and the nanoseconds that a pin call takes it. One nanosecond is
/// faster than any MCU; with none at all, a half-charged DIO can fall a hair before CLK.
const MCUS: [(f64, u64); 8] = [
    (0.3, 1),
    (0.3, 8),
    (0.3, 60),
    (0.5, 0),
    (0.7, 0),
    (0.5, 250),
    (0.5, 4_000),
    (0.7, 4_000),
];

#[derive(Clone, Copy, Debug)]
struct Board {
    picofarads: u32,
    threshold: f64,
    call_ns: u64,
    clk: Drive,
}

impl Board {
    fn all() -> impl Iterator<Item = Self> {
        let lines = PICOFARADS.into_iter();
        let mcus = lines.flat_map(|picofarads| MCUS.map(|mcu| (picofarads, mcu)));
        mcus.flat_map(|(picofarads, (threshold, call_ns))| {
            [Drive::PushPull, Drive::OpenDrain].map(|clk| Self {
                picofarads,
                threshold,
                call_ns,
                clk,
            })
        })
    }

    fn rig<C: Subject, B: Carries<C::Protocol>>(self, bus: Connect<C, B>) -> Rig<C, B> {
        let board = (Sim::builder().capacitance_pf(self.picofarads))
            .mcu_threshold(self.threshold)
            .call_cost(Duration::from_nanos(self.call_ns))
            .clk_drive(self.clk);
        Rig::on(board, bus).named(format!("{self:?}"))
    }

    /// The known limit: where reads take almost no time, the first poll is a delay, after which a
    /// line a little slower than a bare one reads high too. If CLK is open-drain there, its slower
    /// rise comes out of its high time.
    fn passes_for_bare(self) -> bool {
        let rise_ns = 10.0 * f64::from(self.picofarads) * (0.995 / (1.0 - self.threshold)).ln();
        let is_hidden = self.picofarads > 10 && rise_ns <= 121.0 + self.call_ns as f64;
        is_hidden && self.clk == Drive::OpenDrain && self.call_ns < 8
    }

    /// Checks that no rule was broken, but for the known limit, and that by at most 290 ns.
    #[track_caller]
    fn assert_rules<C: Subject, B>(self, rig: &Rig<C, B>) {
        let mut violations = rig.sim.take_violations();
        violations.retain(|violation| {
            let shortfall = violation.timing.map(|time| time.limit - time.measured);
            let is_slight = shortfall.is_some_and(|time| time.as_nanos() <= 290);
            !(self.passes_for_bare() && violation.rule == Rule::ClockHigh && is_slight)
        });
        assert_eq!(violations.first(), None, "{self:?}");
    }
}

fn writes_on_every_board<C: Subject, B: Bus + Carries<C::Protocol>>(bus: Connect<C, B>) {
    for board in Board::all() {
        let mut rig = board.rig(bus);
        rig.driver.flush().expect(&rig.case);
        board.assert_rules(&rig);
        rig.assert_picture();
    }
}

fn writes_and_reads_on_every_board<C, B>(bus: Connect<C, B>)
where
    C: Subject + HasKeys,
    B: ReadBus + Carries<C::Protocol>,
{
    for (board, key) in Board::all().zip(C::KEYS.iter().cycle()) {
        let mut rig = board.rig(bus);
        rig.driver.flush().expect(&rig.case);
        rig.sim.press(*key);
        let keys = rig.driver.read_keys().expect(&rig.case);
        rig.driver.set_on(false);
        rig.driver.flush().expect(&rig.case);
        board.assert_rules(&rig);
        rig.assert_picture();
        assert_eq!(keys, [*key].into_iter().collect(), "{board:?}");
    }
}

for_each!(writes_on_every_board {
    tm1640: Tm1640 on two_wire,
    fd6551: Fd6551 on two_wire,
});

for_each!(writes_and_reads_on_every_board {
    sm1628c: Sm1628c on three_wire,
    gn1628: Gn1628 on three_wire,
    gs1651: Gs1651 on two_wire,
    tm1637: Tm1637 on two_wire,
    tm1650: Tm1650 on two_wire,
    aip650e: Aip650e on two_wire,
    ch455: Ch455 on two_wire,
});

/// The datasheet's limit is `hz`. Returns how much longer the clocks of a flush take.
fn slowdown<C: Subject, B: Bus + Carries<C::Protocol>>(bus: Connect<C, B>, hz: f64) -> f64 {
    let mut rig = Rig::new(bus).started();
    rig.paint(1);
    let start = rig.sim.now();
    rig.assert_flush();
    let edges = rig.sim.edges();
    let clocks = edges.iter().filter(|e| e.wire == Wire::Clk && e.high);
    (rig.sim.now() - start).as_secs_f64() * hz / clocks.count() as f64
}

#[test]
fn a_bare_line_runs_near_the_top_speed() {
    let slowdowns = [
        slowdown::<Sm1628c, _>(three_wire, 1e6),
        slowdown::<Gn1628, _>(three_wire, 1e6),
        slowdown::<Gs1651, _>(two_wire, 1e6),
        slowdown::<Tm1637, _>(two_wire, 5e5),
        slowdown::<Tm1650, _>(two_wire, 1e5),
    ];
    assert!(
        slowdowns.iter().all(|factor| *factor < 1.25),
        "{slowdowns:?}"
    );
}

#[test]
fn a_coarse_delay_only_slows_the_bus_down() {
    for picofarads in [10, 470, 10_000] {
        let board = Sim::builder().capacitance_pf(picofarads);
        let board = board.delay_cost(Duration::from_micros(1));
        let mut rig = Rig::<Tm1637, _>::on(board, two_wire).started();
        rig.assert_key(Tm1637::KEYS[3]);
    }
}

fn module<C: Subject>() -> Builder<C> {
    Sim::builder().capacitance_pf(1_000).mcu_threshold(0.3)
}

fn measures_when_keys_come_first<C, B>(bus: Connect<C, B>)
where
    C: Subject + HasKeys,
    B: ReadBus + Carries<C::Protocol>,
{
    let mut rig = Rig::on(module(), bus);
    rig.assert_key(C::KEYS[1]);
    rig.assert_flush();
}

for_each!(measures_when_keys_come_first {
    tm1638: Tm1638 on three_wire,
    tm1637: Tm1637 on two_wire,
});

/// A module is plugged into lines that were measured while they were bare.
fn measures_again<C: Subject, B: Bus + Carries<C::Protocol>>(bus: Connect<C, B>) {
    let mut rig = Rig::new(bus).started();
    rig.sim.set_capacitance_pf(10_000);
    rig.sim.brown_out();
    rig.driver.refresh().unwrap();
    rig.assert_flush();

    let mut rig = Rig::new(bus).started();
    rig.sim.set_capacitance_pf(10_000);
    rig.paint(1);
    let too_fast = rig.driver.flush();
    assert!(matches!(too_fast, Err(Error::NoAck | Error::DioStuckLow)));
    rig.sim.advance(Duration::from_millis(1));
    rig.driver.flush().unwrap();
    rig.assert_picture();

    rig.sim.set_capacitance_pf(10);
    rig.sim.clear_logs();
    let start = rig.sim.now();
    rig.driver.refresh().unwrap();
    assert!(rig.sim.now() - start < Duration::from_millis(1));
    rig.assert_flush();
}

for_each!(measures_again {
    sm1628c: Sm1628c on three_wire,
    tm1637: Tm1637 on two_wire,
});

fn an_interrupt_anywhere_does_no_harm<C, B>(bus: Connect<C, B>)
where
    C: Subject,
    B: Bus + Carries<C::Protocol>,
{
    // The interrupts reach past the measurement, into the first frame.
    for call in 0.. {
        let mut rig = Rig::on(module(), bus).named(format!("call {call}"));
        let pause = Duration::from_millis(100);
        rig.sim.interrupt_at_call(call, pause);
        rig.assert_flush();
        if rig.sim.frames()[0].start < pause {
            assert!(call > 90, "the measurement is six rises of many polls");
            break;
        }
    }
}

for_each!(an_interrupt_anywhere_does_no_harm {
    gn1616: Gn1616 on three_wire,
    gs1651: Gs1651 on two_wire,
});
