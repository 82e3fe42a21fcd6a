//! Time and bytes on the simulated wire.

use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};
use ledchip::bus::protocol::TwoWireAckChip;
use ledchip::bus::{Bus, Carries, ThreeWire, TwoWire};
use ledchip::chips::{gs1651, sm1628c, tm1637};
use ledchip::sim::{Delay, DioPin, Drive, OutputPin, Sim};
use ledchip::{Address, Chip, Driver, Error, Mode};
use ledchip_sim::Ticks;
use tm1637_embedded_hal::TM1637Builder;

use super::figure::Figure;

/// Every other bit rises, which is the slowest that a byte can be.
const SLOWEST_BYTE: u8 = 0x55;
/// `1234`.
const DIGITS: [u8; 4] = [0x06, 0x5B, 0x4F, 0x66];
const BARE_PF: u32 = 10;
const MODULE_PF: u32 = 10_000;

/// The least that the chips allow for a whole picture. The SM1628C takes 16 bytes at 1 MHz, with two
/// pauses and a gap of 1 µs. The GS1651 takes 54 clocks at 1 MHz, and one for each start and stop.
const SM1628C_LIMIT: Duration = Duration::from_micros(16 * 8 + 3);
const GS1651_LIMIT: Duration = Duration::from_micros(54 + 4);
/// A tick of a timer at 32,768 Hz.
const TICK: Duration = Duration::from_nanos(30_518);
const PEER_DEFAULT_US: u32 = 100;
const PIN_CALL: Duration = Duration::from_nanos(50);

/// Four changed digits on a TM1637, beside the peer on the same lines.
pub fn four_digits() -> Result<Vec<Figure>> {
    let bare = || lines(BARE_PF, 0.5);
    let ticking = || {
        let sim = bare();
        sim.untyped().set_call_cost(PIN_CALL);
        sim.untyped().set_blocking_ticks(Ticks::Counter(TICK));
        sim
    };
    let default_peer = peer(&bare(), PEER_DEFAULT_US)?;
    let time = |sim: Sim<tm1637::Chip>| tm1637(&sim, two_wire(&sim));
    let module = Sim::builder().capacitance_pf(MODULE_PF).mcu_threshold(0.5);
    let sim = module.clk_drive(Drive::PushPull).build();
    let push_pull = tm1637(&sim, two_wire(&sim).with_push_pull_clock())?;
    // The peer keeps its open-drain CLK, since it needs a longer delay with a push-pull one.
    let module_peer = fastest_safe_peer("10 nF", || lines(MODULE_PF, 0.5))?;
    Ok(vec![
        Figure::time("bare lines", time(bare())?),
        fastest_safe_peer("bare lines", bare)?,
        Figure::time("bare lines: the peer's default", default_peer).for_comparison(),
        Figure::time("32,768 Hz ticks", time(ticking())?).at_most(5_000),
        fastest_safe_peer("32,768 Hz ticks", ticking)?,
        Figure::time(
            "32,768 Hz ticks, DIO shorted: to the error",
            time_to_error(&ticking())?,
        )
        .at_most(30_000),
        Figure::time("10 nF", time(lines(MODULE_PF, 0.5))?),
        Figure::time("10 nF, `with_push_pull_clock`", push_pull).at_most_percent(50, &module_peer),
        module_peer,
    ])
}

/// A whole picture on ideal pins, and the bytes that a change takes.
pub fn whole_pictures() -> Result<Vec<Figure>> {
    let (mut three_wire, mut two_wire) = (Duration::ZERO, Duration::ZERO);
    for threshold in [0.3, 0.5, 0.7] {
        three_wire = three_wire.max(sm1628c(BARE_PF, threshold, [SLOWEST_BYTE; 14])?);
        two_wire = two_wire.max(gs1651(BARE_PF, threshold, [SLOWEST_BYTE; 4])?);
    }
    let mut figures = vec![
        Figure::time("bare lines: SM1628C", three_wire),
        Figure::ratio("that over the SM1628C's limit", three_wire, SM1628C_LIMIT).at_most(115),
        Figure::time("bare lines: GS1651", two_wire),
        Figure::ratio("that over the GS1651's limit", two_wire, GS1651_LIMIT).at_most(115),
    ];
    for threshold in [0.3, 0.5, 0.7] {
        let what = format!("10 nF: GS1651, MCU switching at {threshold} VDD");
        figures.push(Figure::time(&what, gs1651(MODULE_PF, threshold, DIGITS)?));
    }
    let picture = std::array::from_fn(|address| DIGITS[address % 4]);
    let what = "10 nF: SM1628C, MCU switching at 0.5 VDD";
    figures.push(Figure::time(what, sm1628c(MODULE_PF, 0.5, picture)?));
    figures.extend(bytes_sent()?);
    Ok(figures)
}

fn lines<C: Chip>(picofarads: u32, threshold: f64) -> Sim<C> {
    let builder = Sim::builder().capacitance_pf(picofarads);
    let builder = builder.mcu_threshold(threshold);
    builder.clk_drive(Drive::OpenDrain).build()
}

fn sm1628c(picofarads: u32, threshold: f64, picture: [u8; 14]) -> Result<Duration> {
    let sim = lines(picofarads, threshold);
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    whole_picture(&sim, sm1628c::Sm1628c::new(bus, sm1628c::Mode7x10), picture)
}

fn gs1651(picofarads: u32, threshold: f64, picture: [u8; 4]) -> Result<Duration> {
    let sim = lines(picofarads, threshold);
    whole_picture(&sim, gs1651::Gs1651::new(two_wire(&sim)), picture)
}

fn two_wire<C>(sim: &Sim<C>) -> TwoWire<OutputPin, DioPin, Delay> {
    TwoWire::new(sim.clk(), sim.dio(), sim.delay())
}

fn tm1637(sim: &Sim<tm1637::Chip>, bus: impl Bus + Carries<TwoWireAckChip>) -> Result<Duration> {
    let [a, b, c, d] = DIGITS;
    whole_picture(sim, tm1637::Tm1637::new(bus), [a, b, c, d, 0, 0])
}

/// The longer of a flush that meets a new short, and the flush after it, which starts up again.
fn time_to_error(sim: &Sim<tm1637::Chip>) -> Result<Duration> {
    let mut driver = tm1637::Tm1637::new(two_wire(sim));
    driver.flush()?;
    driver.set_ram([SLOWEST_BYTE; 6]);
    sim.short_dio();
    let mut longest = Duration::ZERO;
    for _ in 0..2 {
        let start = sim.now();
        let outcome = driver.flush();
        ensure!(
            outcome == Err(Error::DioStuckLow),
            "a short gave {outcome:?}"
        );
        longest = longest.max(sim.now() - start);
    }
    Ok(longest)
}

/// How long a flush of `picture` takes, once the chip is started up.
fn whole_picture<C: Chip, B: Bus, M: Mode<C>, const TAKES_MODE: bool>(
    sim: &Sim<C>,
    mut driver: Driver<C, B, M, TAKES_MODE>,
    picture: C::Ram,
) -> Result<Duration> {
    driver.flush().map_err(|error| anyhow!("{error}"))?;
    driver.set_ram(picture);
    timed(sim, picture.as_ref(), || {
        driver.flush().map_err(|error| anyhow!("{error}"))
    })
}

/// The peer with the shortest delay at which the picture arrives, and no rule is broken.
fn fastest_safe_peer(what: &str, lines: impl Fn() -> Sim<tm1637::Chip>) -> Result<Figure> {
    let attempt = |delay_us| Some((delay_us, peer(&lines(), delay_us).ok()?));
    let found = (0..=500).find_map(attempt);
    let (delay_us, time) = found.with_context(|| format!("no setting suits the peer on {what}"))?;
    let what = format!("{what}: the peer at its fastest safe setting, {delay_us} µs");
    Ok(Figure::time(&what, time).for_comparison())
}

fn peer(sim: &Sim<tm1637::Chip>, delay_us: u32) -> Result<Duration> {
    let builder = TM1637Builder::new(sim.clk(), sim.dio(), sim.delay());
    let mut peer = builder.delay_us(delay_us).build_blocking::<4>();
    peer.init().map_err(|error| anyhow!("{error:?}"))?;
    timed(sim, &DIGITS, || {
        let sent = peer.display_slice(0, &DIGITS);
        sent.map_err(|error| anyhow!("{error:?}"))
    })
}

/// A time counts only if the picture arrived, and no rule was broken.
fn timed<C>(sim: &Sim<C>, picture: &[u8], send: impl FnOnce() -> Result<()>) -> Result<Duration> {
    let start = sim.now();
    send()?;
    ensure!(sim.ram().starts_with(picture), "the picture did not arrive");
    let broken = sim.violations();
    ensure!(broken.is_empty(), "rules were broken: {broken:?}");
    Ok(sim.now() - start)
}

fn bytes_sent() -> Result<[Figure; 2]> {
    let sim = Sim::<sm1628c::Chip>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut driver = sm1628c::Sm1628c::new(bus, sm1628c::Mode7x10);
    driver.flush()?;
    let mut count_after = |address, byte| {
        sim.clear_logs();
        driver.set_byte(address, byte);
        driver.flush()?;
        anyhow::Ok(
            sim.frames()
                .iter()
                .map(|it| it.sent.len() as u64)
                .sum::<u64>(),
        )
    };
    let (mut unchanged, mut changed) = (0, 0);
    for address in Address::all() {
        unchanged = count_after(address, 0x00)?.max(unchanged);
        changed = count_after(address, 0x01)?.max(changed);
    }
    Ok([
        Figure::bytes("bytes sent for no change", unchanged).at_most(0),
        Figure::bytes("bytes sent for one changed byte", changed).at_most(3),
    ])
}
