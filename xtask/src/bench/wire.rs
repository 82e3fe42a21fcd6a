//! Time and bytes on the simulated wire.

use std::time::Duration;

use anyhow::{Result, anyhow, ensure};
use ledchip::bus::{Bus, ThreeWire, TwoWire};
use ledchip::chips::{gs1651, sm1628c, tm1637};
use ledchip::sim::{Drive, Sim};
use ledchip::{Address, Chip, Driver, Mode};
use tm1637_embedded_hal::TM1637Builder;

use super::figure::Figure;

/// Every other bit rises, which is the slowest that a byte can be.
const SLOWEST_BYTE: u8 = 0x55;
/// `1234`.
const DIGITS: [u8; 4] = [0x06, 0x5B, 0x4F, 0x66];
const BARE_PF: u32 = 10;
const MODULE_PF: u32 = 10_000;

pub fn measure() -> Result<Vec<Figure>> {
    let (mut three_wire, mut two_wire) = (Duration::ZERO, Duration::ZERO);
    for threshold in [0.3, 0.5, 0.7] {
        three_wire = three_wire.max(sm1628c(BARE_PF, threshold, [SLOWEST_BYTE; 14])?);
        two_wire = two_wire.max(gs1651(BARE_PF, threshold, [SLOWEST_BYTE; 4])?);
    }
    let mut figures = vec![
        Figure::time("wire, bare: SM1628C", three_wire).at_most(150),
        Figure::time("wire, bare: GS1651", two_wire).at_most(65),
        Figure::time("wire, bare: the peer's default", peer(BARE_PF, 100)?).for_comparison(),
    ];
    for threshold in [0.3, 0.5, 0.7] {
        let what = format!("wire, 10 nF: GS1651, MCU switching at {threshold} VDD");
        figures.push(Figure::time(&what, gs1651(MODULE_PF, threshold, DIGITS)?));
    }
    let picture = std::array::from_fn(|address| DIGITS[address % 4]);
    let what = "wire, 10 nF: SM1628C, MCU switching at 0.5 VDD";
    figures.push(Figure::time(what, sm1628c(MODULE_PF, 0.5, picture)?));
    let what = "wire, 10 nF: the peer, tuned to 125 µs";
    figures.push(Figure::time(what, peer(MODULE_PF, 125)?).for_comparison());
    figures.extend(bytes_sent()?);
    Ok(figures)
}

fn lines<C: Chip>(picofarads: u32, threshold: f64) -> Sim<C> {
    let builder = Sim::builder().capacitance_pf(picofarads);
    (builder.mcu_threshold(threshold).clk_drive(Drive::OpenDrain)).build()
}

fn sm1628c(picofarads: u32, threshold: f64, picture: [u8; 14]) -> Result<Duration> {
    let sim = lines(picofarads, threshold);
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    whole_picture(&sim, sm1628c::Sm1628c::new(bus, sm1628c::Mode7x10), picture)
}

fn gs1651(picofarads: u32, threshold: f64, picture: [u8; 4]) -> Result<Duration> {
    let sim = lines(picofarads, threshold);
    let bus = TwoWire::new(sim.clk(), sim.dio(), sim.delay());
    whole_picture(&sim, gs1651::Gs1651::new(bus), picture)
}

/// How long a flush takes that replaces every byte, once the chip is started up.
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

fn peer(picofarads: u32, delay_us: u32) -> Result<Duration> {
    let sim = lines::<tm1637::Chip>(picofarads, 0.5);
    let builder = TM1637Builder::new(sim.clk(), sim.dio(), sim.delay());
    let mut peer = builder.delay_us(delay_us).build_blocking::<4>();
    peer.init().map_err(|error| anyhow!("{error:?}"))?;
    timed(&sim, &DIGITS, || {
        (peer.display_slice(0, &DIGITS)).map_err(|error| anyhow!("{error:?}"))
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
        Figure::bytes("sent: for no change", unchanged).at_most(0),
        Figure::bytes("sent: for one changed byte", changed).at_most(3),
    ])
}
